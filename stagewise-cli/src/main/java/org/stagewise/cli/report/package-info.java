/** Results as text: summaries for people, and JSON and CSV for programs. */
@NullMarked
package org.stagewise.cli.report;

import org.jspecify.annotations.NullMarked;
