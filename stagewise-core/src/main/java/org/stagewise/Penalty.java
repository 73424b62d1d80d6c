package org.stagewise;

/**
 * The price of violating a soft bound by s &gt;= 0: {@code l1 s + 1/2 l2 s^2}. A row whose weights are both zero stays
 * hard. Immutable.
 */
public final class Penalty {
    static final Penalty HARD = of(0, 0);

    private final Numbers l1;
    private final Numbers l2;

    private Penalty(Numbers l1, Numbers l2) {
        this.l1 = l1;
        this.l2 = l2;
    }

    /**
     * {@return the same penalty for every row}
     *
     * @param l1 the linear weight; a large enough one keeps the bound exactly whenever that is possible
     * @param l2 the quadratic weight
     */
    public static Penalty of(double l1, double l2) {
        return new Penalty(Numbers.all(l1), Numbers.all(l2));
    }

    /**
     * {@return a penalty with its own weights for each row}
     *
     * @param l1 the linear weights
     * @param l2 the quadratic weights
     */
    public static Penalty of(double[] l1, double[] l2) {
        return new Penalty(Numbers.of(l1), Numbers.of(l2));
    }

    /**
     * {@return the linear weight of a row}
     *
     * @param row the row's index
     */
    public double l1(int row) {
        return l1.get(row);
    }

    /**
     * {@return the quadratic weight of a row}
     *
     * @param row the row's index
     */
    public double l2(int row) {
        return l2.get(row);
    }

    void check(int stage, String field, int size) {
        check(stage, field + ".l1", l1, size);
        check(stage, field + ".l2", l2, size);
    }

    private static void check(int stage, String field, Numbers weights, int size) {
        double[] values = weights.expand(size);
        Checks.vector(stage, field, values, size);
        for (int i = 0; i < size; i++) {
            if (values[i] < 0) {
                throw new InvalidProblemException(stage, field, "entry [" + i + "] is negative: " + values[i]);
            }
        }
    }
}
