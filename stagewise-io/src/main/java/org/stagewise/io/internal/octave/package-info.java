/** The Java side of the archive's package for Octave and MATLAB, which reaches it on the class path. */
@NullMarked
package org.stagewise.io.internal.octave;

import org.jspecify.annotations.NullMarked;
