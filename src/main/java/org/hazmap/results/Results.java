package org.hazmap.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.Gravity;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param maps null for a model with no map
 * @param magnitudeScale the scale of the magnitudes in disaggregations
 * @param displacementCell the side of the cell of distributed faulting, such as "500"; in metres
 * @param warnings those of reading the model and of the run, the gravest first
 */
public record Results(
    Study study,
    String version,
    boolean exact,
    List<InputFile> inputs,
    List<SiteResult> sites,
    @Nullable Maps maps,
    List<TreeSummary> trees,
    List<RangeShare> outOfRange,
    MagnitudeScale magnitudeScale,
    String displacementCell,
    List<Message> warnings) {

  public Results {
    warnings = Gravity.gravestFirst(warnings);
  }

  /** The same results with further warnings. */
  public Results warned(Collection<Message> more) {
    return with(maps, more);
  }

  /** The same with other maps, too. */
  public Results with(@Nullable Maps others, Collection<Message> more) {
    List<Message> all = new ArrayList<>(warnings);
    all.addAll(more);
    return new Results(
        study,
        version,
        exact,
        inputs,
        sites,
        others,
        trees,
        outOfRange,
        magnitudeScale,
        displacementCell,
        all);
  }

  /** A file that was read, with its path as seen from the model file. */
  public record InputFile(String path, String sha256) {}

  /**
   * The maps.
   *
   * @param curves the quantities whose curves follow the layers in the values
   * @param cells how many cells were computed
   * @param shares with no named site, those of the sources in the first map at each checked cell
   */
  public record Maps(
      List<MapLayer> layers,
      List<Quantity> curves,
      MapValues values,
      long cells,
      SelfCheck selfCheck,
      List<QuantityResult.Share> shares) {
    public Maps(
        List<MapLayer> layers,
        List<Quantity> curves,
        MapValues values,
        long cells,
        SelfCheck selfCheck) {
      this(layers, curves, values, cells, selfCheck, List.of());
    }

    public Maps checked(SelfCheck check, List<QuantityResult.Share> found) {
      return new Maps(layers, curves, values, cells, check, List.copyOf(found));
    }
  }

  /**
   * The worst relative differences of the written maps from the exact kernel, at a few cells.
   *
   * @param samplingErrors for each map of a sampled fractile, in its own unit
   */
  public record SelfCheck(
      List<LonLat> places,
      double worstRateError,
      double worstValueError,
      Map<MapLayer, Double> samplingErrors) {
    public static final SelfCheck NONE = new SelfCheck(List.of(), Double.NaN, Double.NaN, Map.of());

    public int cells() {
      return places.size();
    }

    public double worstError() {
      return Math.max(worstRateError, worstValueError);
    }
  }

  /**
   * How the fractiles of shaking or displacement were found, at the sites or on the map.
   *
   * @param endBranches NaN if they are too many to count
   * @param used how many were listed or sampled
   * @param rankError the largest standard error of a fractile, as a cumulative weight
   */
  public record TreeSummary(
      String hazard,
      String place,
      double endBranches,
      boolean sampled,
      int used,
      double rankError) {}

  /** The largest share of a level's rate, at the places examined, from outside a model's range. */
  public record RangeShare(
      String model, Message range, double share, String measure, String place) {}
}
