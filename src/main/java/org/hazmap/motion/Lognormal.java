package org.hazmap.motion;

/** The distribution of a motion, in natural logs of cm/s2 or cm/s. */
public record Lognormal(double lnMedian, double sigmaLn) {}
