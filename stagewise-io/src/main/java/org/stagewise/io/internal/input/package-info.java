/** What every reader shares: the limits, decoding text and numbers, and refusing a file. */
@NullMarked
package org.stagewise.io.internal.input;

import org.jspecify.annotations.NullMarked;
