package org.stagewise.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The Kalman filter as textbooks write it. It works with 50 digits, since a vague start costs it up to 20. */
final class TextbookFilter {
    private static final DfpField DIGITS = new DfpField(50);

    private FieldMatrix<Dfp> x;
    private FieldMatrix<Dfp> p;

    TextbookFilter(double[] estimate, RealMatrix covariance) {
        x = precise(Plants.column(estimate));
        p = precise(covariance.getData());
    }

    double[] estimate() {
        return rounded(x).getColumn(0);
    }

    RealMatrix covariance() {
        return rounded(p);
    }

    void predict(LinearModel model, RealMatrix q, double[] u) {
        FieldMatrix<Dfp> a = precise(model.stateMatrix());
        x = a.multiply(x).add(precise(model.inputMatrix()).multiply(precise(Plants.column(u))));
        p = a.multiply(p).multiplyTransposed(a).add(precise(q.getData()));
    }

    /** The rows of missing measurements are dropped. */
    void correct(RealMatrix fullC, RealMatrix fullR, double[] y) {
        int[] seen =
                IntStream.range(0, y.length).filter(i -> !Double.isNaN(y[i])).toArray();
        if (seen.length == 0) {
            return;
        }
        FieldMatrix<Dfp> c = precise(Arrays.stream(seen).mapToObj(fullC::getRow).toArray(double[][]::new));
        FieldMatrix<Dfp> measured =
                precise(Plants.column(Arrays.stream(seen).mapToDouble(i -> y[i]).toArray()));
        FieldMatrix<Dfp> s = c.multiply(p)
                .multiplyTransposed(c)
                .add(precise(fullR.getSubMatrix(seen, seen).getData()));
        FieldMatrix<Dfp> gain = p.multiplyTransposed(c)
                .multiply(new FieldLUDecomposition<>(s).getSolver().getInverse());
        x = x.add(gain.multiply(measured.subtract(c.multiply(x))));
        p = p.subtract(gain.multiply(c).multiply(p));
    }

    private static FieldMatrix<Dfp> precise(double[][] rows) {
        return MatrixUtils.createFieldMatrix(Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToObj(DIGITS::newDfp).toArray(Dfp[]::new))
                .toArray(Dfp[][]::new));
    }

    private static RealMatrix rounded(FieldMatrix<Dfp> matrix) {
        return Plants.matrix(Arrays.stream(matrix.getData())
                .map(row -> Arrays.stream(row).mapToDouble(Dfp::toDouble).toArray())
                .toArray(double[][]::new));
    }
}
