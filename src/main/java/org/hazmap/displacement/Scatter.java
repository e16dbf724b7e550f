package org.hazmap.displacement;

/** A random factor: a ratio times an independent lognormal of median 1 and this sigma in ln. */
public record Scatter(Ratio ratio, double sigma) {}
