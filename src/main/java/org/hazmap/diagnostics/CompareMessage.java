package org.hazmap.diagnostics;

/** What can be said about a comparison of two sets of results, A and B. */
public enum CompareMessage implements Code {
  NOT_RESULTS(
      "has no run.json and is no map of J-SHIS; give a folder that 'hazmap run' wrote, or a map's"
          + " CSV or zip"),
  RESULTS_DAMAGED("is not as hazmap writes it ({0}); run the model again"),
  RESULTS_OF_OTHER_FORMAT("is of format {0}, and this hazmap reads format 1; use a later one"),
  COMPARISON_OVER_RESULTS(
      "holds the results of a run, whose report would be replaced; give another folder with -o"),
  NOTHING_IN_COMMON(
      "A and B have nothing that can be compared; run both for the same sites or map, measures and"
          + " rates"),

  SITES_UNPAIRED("only {0} has these sites, which are not compared: {1}"),
  SITES_MOVED("these sites have one name but lie apart in A and B, so they are not compared: {0}"),
  SITES_RENAMED(
      "these sites are at one place under two names, and are compared under that of A: {0}"),
  SITES_ALIKE(
      "{0} has several sites of one name and place, which cannot be told apart and are not"
          + " compared: {1}"),
  SITES_OFF_MAP("J-SHIS's map has no value at these sites, which are not compared: {0}"),
  MEASURES_UNPAIRED("only {0} has these measures, which are not compared: {1}"),
  RATES_UNPAIRED(
      "only {0} has levels at these annual rates, which are not compared: {1}; ask both runs for"
          + " the same rates"),
  FRACTILES_UNPAIRED("only {0} has these fractiles, which are not compared: {1}"),
  MAPS_UNPAIRED("only {0} has these maps, which are not compared: {1}"),
  CELLS_UNLIKE(
      "distributed and total displacement are not compared, as A is for cells of {0} m and B for"
          + " {1} m; give both the same cell_m"),
  WINDOWS_UNLIKE(
      "A is for {0} years and B for {1}, so maps of probability are not compared; annual rates are,"
          + " but those of a renewal source or of a mean of probabilities change with the window"),
  MEANS_UNLIKE("A is a mean of {0} and B of {1}, which alone can change the numbers"),
  COMPONENTS_UNLIKE(
      "the horizontal component is {0} in A and {1} in B; nothing is converted, so that is part of"
          + " the change"),
  RANKINGS_UNLIKE(
      "A and B rank their sites by different things, so both are ranked anew by {0} at an annual"
          + " rate of {1}, and an area by its middle"),
  RANKS_NOT_COMPARED(
      "A and B rank their sites by different things and share no level, so ranks are not compared"),
  GRIDS_APART("the maps of A and B have no cell with a value in common, and are not compared"),
  GRIDS_UNLIKE(
      "the cells of A and B lie up to {0} m apart, so these maps are not compared: {1}; give both"
          + " runs the same map"),
  GRIDS_NEAR(
      "the cells of A and B differ; each cell of {0} is compared with the one that holds its"
          + " centre, whose own centre is up to {1} m away and may be on other ground"),
  RATIO_OF_ZERO("a ratio is nodata where A is 0 and B is not: {0}"),
  PUBLISHED_GROUND(
      "J-SHIS's values are for the ground surface of a whole mesh cell, so a run on other ground"
          + " differs for that reason too"),
  PUBLISHED_INTENSITY_CUT(
      "J-SHIS's intensities are cut to one decimal (unconfirmed), so they are up to 0.1 too low"),
  PUBLISHED_CATEGORY(
      "J-SHIS's map is of category {0} alone, and is compared with the group of that name");

  private final String english;

  CompareMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
