/** The named numeric arrays of {@code .npz} and {@code .mat} files. They are streamed, keeping only nonzeros. */
@NullMarked
package org.stagewise.io.internal.arrays;

import org.jspecify.annotations.NullMarked;
