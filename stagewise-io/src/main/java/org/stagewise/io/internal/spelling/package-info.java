/** Spellings that our files share with those of the command line. */
@NullMarked
package org.stagewise.io.internal.spelling;

import org.jspecify.annotations.NullMarked;
