/**
 * Turns arithmetic on small or sparse matrices into methods without loops, for the JVM to compile. Loops of two or
 * three rounds spend most of their time on their own counters, and cannot skip zeros for free.
 */
@NullMarked
package org.stagewise.internal.unrolling;

import org.jspecify.annotations.NullMarked;
