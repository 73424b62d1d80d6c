package org.stagewise.bench.experiments;

import java.util.function.IntFunction;
import org.stagewise.Problem;

/** Instances of one problem, numbered from 0. */
record Family(String name, int size, IntFunction<Problem> instance) {}
