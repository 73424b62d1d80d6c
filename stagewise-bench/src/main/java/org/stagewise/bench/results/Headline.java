package org.stagewise.bench.results;

/** A row of the README's table: some work, the solver that it is compared with, and the result in words. */
public record Headline(String work, String against, String result) {}
