/** What is measured, one experiment to a file, each with its tables and its targets. */
@NullMarked
package org.stagewise.bench.experiments;

import org.jspecify.annotations.NullMarked;
