package org.hazmap.diagnostics;

/** What can be said about commands, runs and result folders. */
public enum RunMessage implements Code {
  B_OR_MMIN_OPTION("b must be above 0 and at most 5, and mmin from -3 to 10"),
  UNKNOWN_OPTION_VALUE("is {0}; {1}"),
  DEPTH_OPTION("is {0}; give a top and a bottom depth, as 0,25"),
  TIME_ZONE_OPTION("give JST, UTC or an offset such as +09:00"),
  WHERE_WITHOUT_ZONES("picks zones; add --zones FILE"),
  COMPLETE_OPTION("is {0}; give years and a magnitude, as 1926-2010:5.0"),
  CATALOG_FOLDER_UNWRITABLE("cannot be written ({0}); choose another folder with -o"),
  CHECK_FOLDER_UNWRITABLE("cannot be written to ({0}); give another folder with -o"),
  LAYER_OPTIONS_FOR_MODEL(
      "is a model, but --fix, --where and the reading options are for layers; name the layer"
          + " instead"),
  NOTHING_TO_CHECK("has no features to check"),
  FIX_NAME_CLASH("has the same name as another of the files; fix them one at a time"),
  FIX_OVERWRITES_INPUT("is an input, and would be overwritten; give another folder with -o"),
  FIX_FOLDER_UNWRITABLE("cannot be written to; give another folder with -o"),
  CASES_WITH_OPTIONS("--cases takes every input from its file; remove the other options"),
  OPTION_NOT_ONE_OF("is {0}; give one of {1}"),
  SITES_OPTIONS_ALONE("is missing; the other --sites- options say how to read its layer"),
  THREAD_COUNT("is {0}, but must be from 1 to {1}"),
  FOLDER_IS_FILE("is a file; give a folder with -o"),
  FOLDER_IN_USE("another hazmap is writing here; wait for it, or give another folder with -o"),
  FILE_IN_THE_WAY(
      "is in the way, and hazmap did not write it; move it, or give another folder with -o"),
  OUT_OF_MEMORY(
      "out of memory with a heap of {0} MB; raise it, as with HAZMAP_OPTS=-Xmx{1}m, or use fewer"
          + " --threads"),
  FILE_UNUSABLE("a file cannot be used ({0}); check its path, its permissions and the disk"),
  FILE_UNNAMEABLE(
      "Java cannot name the file {0} here ({1}); for a name that is not ASCII, use the hazmap"
          + " launcher or set LC_ALL=C.UTF-8"),
  RESULTS_UNWRITABLE(
      "the results cannot be written ({0}); free some disk space{1}, or give another folder with"
          + " -o"),
  INPUT_OVERWRITTEN("would be overwritten by the results; choose another folder with -o"),
  FONTS_LACK_LETTERS(
      "Java's fonts lack some letters of the names, which are boxes in the PNG pictures; install a"
          + " font that has them, such as Noto Sans CJK"),
  CANNOT_DRAW(
      "the maps have no PNG pictures, as this Java cannot draw text; install fontconfig and a font,"
          + " and a Java that has its desktop libraries"),
  SPARK_FAILED("Spark failed ({0}); check the URL and the cluster, then run again with --resume"),
  SPARK_MISSING(
      "Apache Spark is not on the class path; set SPARK_HOME to a Spark 4, or use spark-submit"),
  MAP_WITHOUT_CELLS(
      "no cell has its centre inside the mask and a value of ground; check bounds, mask and"
          + " ground"),
  CELLS_WITHOUT_VS30(
      "{0} map cells have no Vs30 and are nodata; add vs30_elsewhere to ground to fill them"),
  SELF_CHECK_FAILED(
      "the self-check found a difference of {0:.2f}% between the written maps and the exact kernel,"
          + " which breaks the accuracy promise; run with --exact"),
  MEANS_DIFFER(
      "at {0}, the probability of {1} in {2} years is {3:.3g}% from the mean rate, but the mean of"
          + " the branches' probabilities is {4:.3g}%; choose with 'mean: probabilities' or 'mean:"
          + " rates' in hazard"),
  MEAN_LEVELS_DIFFER(
      "at {0}, {1} has a probability of {3:.3g}% in {2} years from the mean rate, but the level is"
          + " over 5% lower by the mean of the branches' probabilities; choose with 'mean:"
          + " probabilities' or 'mean: rates' in hazard"),
  MEANS_NOT_COMPARED(
      "the shared branch sets are too entangled to tell whether the mean of probabilities differs"
          + " from that of rates; set 'mean: rates' in hazard"),
  TREE_TOO_ENTANGLED(
      "the shared branch sets are too entangled for the mean of probabilities; use fewer of them in"
          + " each source, or 'mean: rates'"),
  DISTANCE_CUTS_HAZARD(
      "max_distance_km of {0} leaves out {1:.1f}% of the rate of {2} at {3} ({4:.3g} a year within"
          + " it, {5:.3g} within {6} km), most of that from '{7}'{8}; raise max_distance_km"),
  AND_AT_MORE_PLACES(", and over 1% at {0} more of the {1} places examined"),
  LEVEL_BEYOND_SEARCH(
      "a level of {0} lies above any that is searched, and is left empty; check sigma, truncate and"
          + " the rates asked for"),
  STRICT("stopped by {0}; mend the cause, or run without --strict"),
  MAP_ZEROS(
      "a map is 0 where the rate asked for is above the total rate of the sources in reach:"
          + " {0}{1}"),
  MORE_UNCONFIRMED("{0} lesser points are unconfirmed too, which the report and run.json list"),
  CELLS_OF("{0} cells of {1}"),
  CELLS_OF_MORE_MAPS(" and cells of {0} more maps"),
  HEAP_TOO_SMALL(
      "this run needs a heap of about {0} MB and has {1} MB; set HAZMAP_OPTS=-Xmx{0}m, or ask for"
          + " fewer --threads, {2}"),
  NO_PLACES("the model has neither 'sites' nor a 'map'; add one"),
  MAP_SHOWS_NOTHING(
      "the map has nothing to show; add annual_rates, probabilities or thresholds to hazard"),
  CANNOT_RESUME(
      "the inputs, the sites, --exact or hazmap itself have changed since the interrupted run, so"
          + " its tiles cannot be used; run without --resume"),
  OUTSIDE_MODEL_RANGE(
      "up to {0:.1f}% of the hazard ({1} at {2}) comes from outside the range of {3}: {4}"),
  MEASURED_IN_VAIN(
      "'{0}' has a measured rate but adds nothing: principal faulting needs the site within"
          + " on_fault_m of the trace, and distributed faulting a model of it that reaches the"
          + " site");

  private final String english;

  RunMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
