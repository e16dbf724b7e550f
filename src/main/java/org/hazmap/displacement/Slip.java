package org.hazmap.displacement;

/** A random displacement: a scale times a scatter. */
public record Slip(double lnScaleM, Scatter scatter) {}
