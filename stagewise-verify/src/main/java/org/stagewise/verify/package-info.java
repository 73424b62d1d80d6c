/** Checks the solver's claims from first principles, through the public API and with none of the solver's code. */
@NullMarked
package org.stagewise.verify;

import org.jspecify.annotations.NullMarked;
