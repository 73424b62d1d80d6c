/** Short programs that use Stagewise in a loop. Each prints its outcome, and fails if that is not the expected one. */
@NullMarked
package org.stagewise.examples;

import org.jspecify.annotations.NullMarked;
