package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.Status;

/** The generator is held to its word without the solver: what it plants must be in the problem. */
class KnownProblemTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "PLANT_.*")
    void plantsItsOutcome(Family family) {
        family.seeds().limit(8).mapToObj(KnownProblem::ofSeed).forEach(KnownProblemTest::assertPlanted);
    }

    @Test
    void givesTheSameProblemForTheSameSeed() {
        assertThat(KnownProblem.ofSeed(5)).usingRecursiveComparison().isEqualTo(KnownProblem.ofSeed(5));
        assertThat(PhysicalProblem.ofSeed(33)).usingRecursiveComparison().isEqualTo(PhysicalProblem.ofSeed(33));
    }

    private static void assertPlanted(KnownProblem known) {
        if (!known.witnessIsProof()) {
            assertStrictlyFeasible(known);
            return;
        }
        Verdict verdict = Checker.check(known.problem(), known.witness(), 0, 0);
        assertThat(verdict.holds()).as("seed %d: %s", known.seed(), verdict).isTrue();
        if (known.witness().status() == Status.SOLVED) {
            assertThat(verdict.figures()).startsWith("stationarity 0.0e+00, dynamics 0.0e+00, rows 0.0e+00");
        } else if (known.witness().status() == Status.UNBOUNDED) {
            FlatProblem qp = new FlatProblem(known.problem());
            double[] d = qp.variables(known.witness().states(), known.witness().inputs());
            assertThat(Vectors.norm(qp.p.times(d)) + Vectors.norm(qp.m.times(d)))
                    .isZero();
        }
    }

    private static void assertStrictlyFeasible(KnownProblem known) {
        FlatProblem qp = new FlatProblem(known.problem());
        double[] z = qp.variables(known.witness().states(), known.witness().inputs());
        assertThat(Vectors.norm(Vectors.difference(qp.m.times(z), qp.b))).isLessThan(1e-12);
        double[] v = qp.g.times(z);
        for (int i = 0; i < v.length; i++) {
            Row row = qp.rows.get(i);
            assertThat(v[i]).isBetween(row.lower().limit() + 1e-5, row.upper().limit() - 1e-5);
        }
    }
}
