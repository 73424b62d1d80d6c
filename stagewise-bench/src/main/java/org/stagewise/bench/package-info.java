/** Runs the experiments in fresh JVMs and publishes their results. */
@NullMarked
package org.stagewise.bench;

import org.jspecify.annotations.NullMarked;
