/** Tables of numbers, as CSV or JSON. */
@NullMarked
package org.stagewise.io.internal.table;

import org.jspecify.annotations.NullMarked;
