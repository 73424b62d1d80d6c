/** The work that takes many solves: timing, the closed loop and the sweep. */
@NullMarked
package org.stagewise.cli.run;

import org.jspecify.annotations.NullMarked;
