/** Control and estimation for a {@link org.stagewise.control.LinearModel}. */
@NullMarked
package org.stagewise.control;

import org.jspecify.annotations.NullMarked;
