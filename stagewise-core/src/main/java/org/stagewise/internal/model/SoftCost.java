package org.stagewise.internal.model;

/**
 * The price of the violations of soft limits. A heavy penalty magnifies the round-off of a constraint row with large
 * terms, so the rows that count are summed again, in twice the precision.
 */
public final class SoftCost {
    /** Veltkamp's 2^27 + 1. Splitting needs no fused multiply-add, which is very slow on processors that lack one. */
    private static final double SPLITTER = 0x1p27 + 1;

    private final Program program;
    private final Layout layout;
    private final Limits limits;

    /** For the limits that the program has at each call. */
    public SoftCost(Program program) {
        this.program = program;
        layout = program.layout();
        limits = program.limits();
    }

    /** The price at a vector of rows, whose multipliers show which of them rest on a limit. */
    public double at(double[] values, double[] y) {
        int variableEnd = layout.variableEnd();
        double total = 0;
        boolean hasSoftConstraints = false;
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            hasSoftConstraints |= row >= variableEnd;
            total += row < variableEnd ? limits.price(row, values[row], 0) : 0;
        }
        for (int j = 0; hasSoftConstraints && j < layout.stageCount(); j++) {
            for (int k = 0; k < program.stage(j).rows(); k++) {
                int row = layout.row(j, k);
                boolean pulled = y[row] != 0 && limits.towards(y[row]).isSoft(row);
                if (pulled || limits.price(row, values[row], 0) > 0) {
                    total += limits.price(row, values[row], roundOff(j, k, values));
                }
            }
        }
        return total;
    }

    /** The exact value of a stage's constraint row, less the one that was computed. */
    private double roundOff(int j, int k, double[] values) {
        int batch = layout.batch(j);
        double sum = -values[layout.row(j, k)];
        double lost = 0;
        for (int i = 0; i < layout.size(batch); i++) {
            double entry = program.matrices(Part.CONSTRAINTS).transposed(batch).get(i, k, layout.lane(j));
            if (entry != 0) {
                double variable = values[layout.variable(j, i)];
                lost += errorOfProduct(entry, variable) + errorOfSum(sum, entry * variable);
                sum += entry * variable;
            }
        }
        // Splitting overflows near the end of the range of doubles.
        return Double.isFinite(sum + lost) ? sum + lost : 0;
    }

    /** After Knuth. */
    private static double errorOfSum(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** After Dekker. */
    private static double errorOfProduct(double a, double b) {
        double highA = highHalf(a);
        double highB = highHalf(b);
        double lowA = a - highA;
        double lowB = b - highB;
        return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
    }

    private static double highHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }
}
