/** The Newton system: its factorization, low-rank updates, accuracy guard and fallback. */
@NullMarked
package org.stagewise.internal.newton;

import org.jspecify.annotations.NullMarked;
