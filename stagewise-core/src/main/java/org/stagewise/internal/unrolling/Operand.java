package org.stagewise.internal.unrolling;

/**
 * An array among a method's parameters, which are counted from 1.
 *
 * @param array the array's place
 * @param start the place of the index from which its entries count, or 0 if they count from its beginning
 */
public record Operand(int array, int start) {
    /** The same array, counted from an index among the parameters. */
    public Operand from(int index) {
        return new Operand(array, index);
    }

    /** One of its entries. */
    public Formula.Entry at(int index) {
        return new Formula.Entry(this, index);
    }
}
