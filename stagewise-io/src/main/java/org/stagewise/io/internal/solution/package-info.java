/** Solution files, as JSON or as CSV trajectories. */
@NullMarked
package org.stagewise.io.internal.solution;

import org.jspecify.annotations.NullMarked;
