/** The controller's plan: what lies ahead, the targets, the terminal cost and the solver's problem. */
@NullMarked
package org.stagewise.control.internal.control;

import org.jspecify.annotations.NullMarked;
