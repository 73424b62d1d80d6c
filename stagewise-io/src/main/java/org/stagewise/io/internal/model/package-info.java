/** What every reader of problems produces, and the way from there to the core's problem. */
@NullMarked
package org.stagewise.io.internal.model;

import org.jspecify.annotations.NullMarked;
