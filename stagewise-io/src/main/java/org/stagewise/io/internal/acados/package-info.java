/** The QPs that acados dumps as JSON. */
@NullMarked
package org.stagewise.io.internal.acados;

import org.jspecify.annotations.NullMarked;
