package org.hazmap.compare.side;

import java.util.Comparator;
import java.util.List;
import org.hazmap.geo.LonLat;
import org.jspecify.annotations.Nullable;

/**
 * What one side gives at a site, for all sources together.
 *
 * @param score null where the side ranks no sites
 * @param displacement the rate of the first threshold; null where there is none
 */
public record SiteValues(
    Key key,
    @Nullable Score score,
    @Nullable Score displacement,
    List<Level> levels,
    List<SavedCurve> curves) {
  /** What tells one site's rows from another's in a run's tables. */
  public record Key(String name, LonLat place) {}

  /** The level that is exceeded at a rate; NaN if it lies above any that was searched. */
  public record Level(
      String measure, String statistic, double annualRate, double value, String unit) {}

  /**
   * What a site was ranked by: a level at a rate, or else the rate of a displacement.
   *
   * @param at that rate, or that displacement in metres
   * @param value the greatest, for a site that is an area
   */
  public record Score(String measure, double at, double value, String unit, boolean ofArea) {}

  /** The side of the cell of distributed faulting; empty without displacement. */
  public String cellM() {
    return curves.stream().map(SavedCurve::cellM).max(Comparator.naturalOrder()).orElse("");
  }
}
