package org.stagewise.io.internal.model;

import java.util.Map;

/**
 * The solution of a flat QP in its file's order.
 *
 * @param multipliers those of the rows by the name of their matrix, and those of the variables' {@code bounds}
 */
public record FlatSolution(double[] z, Map<String, double[]> multipliers) {}
