/** Measurements, their statistics, and the tables and plots made of them. */
@NullMarked
package org.stagewise.bench.results;

import org.jspecify.annotations.NullMarked;
