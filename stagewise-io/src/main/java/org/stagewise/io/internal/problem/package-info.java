/** Our own problem file. */
@NullMarked
package org.stagewise.io.internal.problem;

import org.jspecify.annotations.NullMarked;
