package org.stagewise.internal.unrolling;

/** A number that an unrolled method will compute. Terms with a known {@link Constant#ZERO} in them are left out. */
public interface Formula {
    /** A number that is known now. */
    record Constant(double value) implements Formula {
        /** An entry that is zero by the structure of the problem. */
        public static final Formula ZERO = new Constant(0);
    }

    /** An entry of an array. */
    record Entry(Operand operand, int index) implements Formula {}

    /** A minus sign. */
    record Negation(Formula operand) implements Formula {}

    /** A sum, difference, product or quotient. */
    record Operation(Opcode opcode, Formula left, Formula right) implements Formula {}

    /**
     * a'b, over the length of a. Its terms are summed three at a time, so that fewer additions wait for each other.
     * Where one vector meets many, it should be b.
     */
    static Formula dot(Formula[] a, Formula[] b) {
        Formula sum = Constant.ZERO;
        Formula group = Constant.ZERO;
        for (int k = 0, terms = 0; k < a.length; k++) {
            if (!a[k].isZero() && !b[k].isZero()) {
                group = group.plus(b[k].times(a[k]));
                if (++terms % 3 == 0) {
                    sum = sum.plus(group);
                    group = Constant.ZERO;
                }
            }
        }
        return sum.plus(group);
    }

    /** Whether this is known to be zero. */
    default boolean isZero() {
        return this instanceof Constant constant && constant.value == 0;
    }

    /** this + other. */
    default Formula plus(Formula other) {
        return isZero() ? other : other.isZero() ? this : new Operation(Opcode.DADD, this, other);
    }

    /** this - other. */
    default Formula minus(Formula other) {
        return other.isZero() ? this : isZero() ? new Negation(other) : new Operation(Opcode.DSUB, this, other);
    }

    /** this other. */
    default Formula times(Formula other) {
        return isZero() || other.isZero() ? Constant.ZERO : new Operation(Opcode.DMUL, this, other);
    }

    /** 1 / this. */
    default Formula inverse() {
        return new Operation(Opcode.DDIV, new Constant(1), this);
    }
}
