/** The proofs that a problem has no optimum: a conflict between its limits, or a ray along which its cost falls. */
@NullMarked
package org.stagewise.internal.certificate;

import org.jspecify.annotations.NullMarked;
