package org.stagewise.verify;

/**
 * What the {@link Checker} found.
 *
 * @param holds whether the answer proves its claim
 * @param figures the residuals that decided it, for a person to read
 */
public record Verdict(boolean holds, String figures) {}
