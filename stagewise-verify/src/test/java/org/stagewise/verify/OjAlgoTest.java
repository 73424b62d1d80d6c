package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.stagewise.Solution;
import org.stagewise.Status;

/** Small problems against a solver with another method, which sees soft limits as slack variables. */
class OjAlgoTest {
    private static final int MOST_VARIABLES = 24;

    @ParameterizedTest
    @EnumSource(
            names = {
                "PLAIN",
                "LINEAR_COST",
                "SOFT_L2",
                "SOFT_MIXED",
                "FREE_START",
                "VARYING_SIZES",
                "EQUALITIES",
                "TRACKING",
                "INFEASIBLE_BOUNDS",
                "INFEASIBLE_DYNAMICS"
            })
    void agreesOnSmallProblems(Family family) {
        family.seeds()
                .mapToObj(KnownProblem::ofSeed)
                .filter(OjAlgoTest::suitsOjAlgo)
                .limit(5)
                .forEach(OjAlgoTest::assertAgreement);
    }

    /** ojAlgo can stop far from the optimum, which shows when the planted trajectory costs less than its own. */
    private static boolean suitsOjAlgo(KnownProblem known) {
        FlatProblem qp = new FlatProblem(known.problem());
        double planted = known.witness().objective();
        return qp.q.length <= MOST_VARIABLES
                && (known.witness().status() != Status.SOLVED
                        || model(qp).minimise().getValue() <= planted + 1e-6 * (1 + Math.abs(planted)));
    }

    private static void assertAgreement(KnownProblem known) {
        Solution ours = coldSolve(known.problem(), TIGHT);
        Optimisation.Result theirs = model(new FlatProblem(known.problem())).minimise();
        assertThat(ours.status())
                .as("seed %d: %s", known.seed(), theirs)
                .isEqualTo(theirs.getState().isFeasible() ? Status.SOLVED : Status.INFEASIBLE);
        if (ours.status() == Status.SOLVED) {
            assertThat(ours.objective())
                    .as("seed %d: %s", known.seed(), theirs)
                    .isCloseTo(theirs.getValue(), within(1e-6 * (1 + Math.abs(theirs.getValue()))));
        }
    }

    private static ExpressionsBasedModel model(FlatProblem qp) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Variable> z =
                Stream.generate(model::addVariable).limit(qp.q.length).toList();
        Expression cost = model.addExpression().weight(1);
        setLinear(cost, z, qp.q);
        for (int i = 0; i < z.size(); i++) {
            double[] row = row(qp.p, i, z.size());
            for (int k = 0; k < z.size(); k++) {
                if (row[k] != 0) {
                    cost.set(z.get(i), z.get(k), row[k] / 2);
                }
            }
        }
        for (int i = 0; i < qp.b.length; i++) {
            setLinear(model.addExpression().level(qp.b[i]), z, row(qp.m, i, qp.b.length));
        }
        for (int i = 0; i < qp.rows.size(); i++) {
            for (double sign : new double[] {-1, 1}) {
                Row.Side side = qp.rows.get(i).towards(sign);
                if (Double.isFinite(side.limit())) {
                    Expression limit = model.addExpression().upper(sign * side.limit());
                    setLinear(limit, z, Vectors.divided(row(qp.g, i, qp.rows.size()), sign));
                    if (side.isSoft()) {
                        Variable slack = model.addVariable().lower(0);
                        limit.set(slack, -1);
                        cost.set(slack, side.l1());
                        if (side.l2() > 0) {
                            cost.set(slack, slack, side.l2() / 2);
                        }
                    }
                }
            }
        }
        return model;
    }

    private static void setLinear(Expression expression, List<Variable> z, double[] weights) {
        IntStream.range(0, z.size()).filter(k -> weights[k] != 0).forEach(k -> expression.set(z.get(k), weights[k]));
    }

    private static double[] row(SparseMatrix matrix, int index, int rows) {
        double[] unit = new double[rows];
        unit[index] = 1;
        return matrix.transposedTimes(unit);
    }
}
