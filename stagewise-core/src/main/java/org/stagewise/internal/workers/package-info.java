/** The threads that share a solve. */
@NullMarked
package org.stagewise.internal.workers;

import org.jspecify.annotations.NullMarked;
