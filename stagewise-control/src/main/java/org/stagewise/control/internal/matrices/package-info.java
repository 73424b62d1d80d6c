/** Linear algebra in arrays that the caller owns, since a step may not allocate. */
@NullMarked
package org.stagewise.control.internal.matrices;

import org.jspecify.annotations.NullMarked;
