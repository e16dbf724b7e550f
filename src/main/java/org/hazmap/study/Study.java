package org.hazmap.study;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.catalog.Catalog;
import org.hazmap.diagnostics.Assumption;
import org.hazmap.diagnostics.Message;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run needs, checked and immutable.
 *
 * @param otherSites what the sites were read from, if not from the model
 * @param grounds the ground models; there are several only if the ground varies by branch
 * @param sharedSets the branch sets that all sources share
 * @param inputs every file that was read, the model file first
 */
public record Study(
    String name,
    String title,
    Language language,
    List<Site> sites,
    OtherSites otherSites,
    @Nullable MapPlan map,
    List<GroundModel> grounds,
    @Nullable HazardPlan hazard,
    @Nullable DisplacementPlan displacement,
    Window window,
    @Nullable OpenQuakePlan openquake,
    List<BranchSet> sharedSets,
    List<Source> sources,
    List<RateGrid> rateGrids,
    List<Catalog> catalogs,
    Basemap basemap,
    List<Message> warnings,
    List<Assumption> assumptions,
    AsWritten asWritten,
    List<Path> inputs) {

  /** The language of the report. */
  public enum Language {
    EN,
    JA
  }

  /** The sources' groups, in order of appearance. */
  public List<String> groups() {
    return sources.stream().map(source -> source.tree().group()).distinct().toList();
  }
}
