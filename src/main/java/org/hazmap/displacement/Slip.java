package org.hazmap.displacement;

/** A random displacement: a scale times a scatter. */
record Slip(double lnScaleM, Scatter scatter) {}
