package org.hazmap.run;

/** Hears how a run is getting on, from any thread. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (stage, done, total) -> {};

  void advance(String stage, int done, int total);

  /** Something worth a line that is no warning. */
  default void note(String message) {}
}
