/** Refuses wrong arguments. */
@NullMarked
package org.stagewise.control.internal.checks;

import org.jspecify.annotations.NullMarked;
