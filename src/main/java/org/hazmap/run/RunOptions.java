package org.hazmap.run;

import org.jspecify.annotations.Nullable;

/**
 * How to run a study. None of these changes what is computed, beyond the accuracy promise.
 *
 * @param cluster the URL of a Spark master, or null to compute the map here
 * @param strict whether a warning stops the run
 */
public record RunOptions(
    boolean exact, int threads, boolean resume, @Nullable String cluster, boolean strict) {
  public RunOptions(boolean exact, int threads, boolean resume, @Nullable String cluster) {
    this(exact, threads, resume, cluster, false);
  }
}
