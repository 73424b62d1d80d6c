/** The commands and their options. Each reads its input, has the work done, and hands the result to a report. */
@NullMarked
package org.stagewise.cli;

import org.jspecify.annotations.NullMarked;
