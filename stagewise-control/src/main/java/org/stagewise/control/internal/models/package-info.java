/** Turns the description of a plant into matrices: sampling, dead times and the operating point. */
@NullMarked
package org.stagewise.control.internal.models;

import org.jspecify.annotations.NullMarked;
