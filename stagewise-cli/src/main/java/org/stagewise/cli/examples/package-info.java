/** The problems that {@code stagewise example} writes. */
@NullMarked
package org.stagewise.cli.examples;

import org.jspecify.annotations.NullMarked;
