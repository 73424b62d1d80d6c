/** Reads problems with {@link org.stagewise.io.ProblemFile}, and writes them and their solutions. */
@NullMarked
package org.stagewise.io;

import org.jspecify.annotations.NullMarked;
