/** Checks the solver's claims from first principles. It uses the public API only, and shares no code with the solver. */
@NullMarked
package org.stagewise.verify;

import org.jspecify.annotations.NullMarked;
