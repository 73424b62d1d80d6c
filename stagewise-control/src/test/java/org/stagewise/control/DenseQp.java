package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * A small QP, stated term by term and solved by ojAlgo. An affine function of the unknowns is an array that has their
 * coefficients and then a constant, and a vector of such functions is a matrix with one in each row.
 */
final class DenseQp {
    private final int size;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private RealMatrix cost;

    DenseQp(int size) {
        this.size = size;
        cost = MatrixUtils.createRealMatrix(size + 1, size + 1);
        for (int k = 0; k < size; k++) {
            model.addVariable();
        }
    }

    RealMatrix unknowns(int first, int count) {
        return MatrixUtils.createRealIdentityMatrix(size + 1).getSubMatrix(first, first + count - 1, 0, size);
    }

    RealMatrix constant(double... values) {
        RealMatrix functions = MatrixUtils.createRealMatrix(values.length, size + 1);
        functions.setColumn(size, values);
        return functions;
    }

    /** Adds 1/2 f'Wf. */
    void weigh(RealMatrix functions, RealMatrix weight) {
        cost = cost.add(functions.transposeMultiply(weight.multiply(functions)));
    }

    void price(RealMatrix functions, double[] prices) {
        RealMatrix term = functions.transposeMultiply(constant(prices));
        cost = cost.add(term).add(term.transpose());
    }

    void limit(RealMatrix functions, double[] lower, double[] upper) {
        for (int i = 0; i < lower.length; i++) {
            Expression row = model.addExpression();
            for (int k = 0; k < size; k++) {
                row.set(k, functions.getEntry(i, k));
            }
            row.lower(lower[i] - functions.getEntry(i, size)).upper(upper[i] - functions.getEntry(i, size));
        }
    }

    /** Returns the optimum with a 1 after it, so that a function's value is its product with this. */
    double[] solve() {
        Expression objective = model.addExpression().weight(1);
        for (int i = 0; i < size; i++) {
            objective.set(i, cost.getEntry(i, size));
            for (int k = 0; k < size; k++) {
                objective.set(i, k, cost.getEntry(i, k) / 2);
            }
        }
        Optimisation.Result result = model.minimise();
        assertThat(result.getState().isOptimal()).as("ojAlgo's outcome").isTrue();
        return IntStream.rangeClosed(0, size)
                .mapToDouble(k -> k < size ? result.doubleValue(k) : 1)
                .toArray();
    }
}
