/** The problem as the solver holds it: the user's numbers, their layout in memory, and their packed copies. */
@NullMarked
package org.stagewise.internal.model;

import org.jspecify.annotations.NullMarked;
