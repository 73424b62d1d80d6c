/** Flat QPs: their conventions, the search for their stages, and the way back to their own order. */
@NullMarked
package org.stagewise.io.internal.flat;

import org.jspecify.annotations.NullMarked;
