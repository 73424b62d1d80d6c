/** Pictures of states, inputs and limits over time. */
@NullMarked
package org.stagewise.cli.plot;

import org.jspecify.annotations.NullMarked;
