package org.hazmap.run;

import org.jspecify.annotations.Nullable;

/**
 * How to run a study. None of these changes what is computed, beyond the accuracy promise.
 *
 * @param cluster the URL of a Spark master, or null to compute the map here
 */
public record RunOptions(boolean exact, int threads, boolean resume, @Nullable String cluster) {}
