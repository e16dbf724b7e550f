package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/** The histograms of a batch that add into one slot and that a site shifts by the same amount. */
final class TabulatedPart {
  private final Job job;

  private final Key key;
  private final SiteShifts shifts;
  private final Tables tables;
  private final RowPool pool;
  private final Map<Layer, Histogram> histograms = new LinkedHashMap<>();
  private final Map<Measure, LevelSums> sumsByBasis = new HashMap<>();
  private final @Nullable View[] views;
  private double depthStepLn;

  /**
   * @param renewal the member, if its rate is not in proportion to its chance per event
   * @param anomalyDepthKm the depth, if a site's shift depends on it
   */
  record Key(
      int slot,
      int ground,
      Motion motion,
      TectonicType type,
      double rakeDeg,
      Job.@Nullable Member renewal,
      double anomalyDepthKm) {}

  private record Layer(Forecasts forecasts, double depthKm) {}

  /** The part as one measure sees it. */
  private record View(Measure measure, LevelSums sums, double[] shiftsLn) {}

  TabulatedPart(Job job, Key key, SiteShifts shifts, Tables tables, RowPool pool) {
    this.job = job;

    this.key = key;
    this.shifts = shifts;
    this.tables = tables;
    this.pool = pool;
    views = new View[job.measures().size()];
  }

  /** The histogram at a depth; the step is how far a log median moves to the next depth. */
  Histogram histogram(Forecasts forecasts, double depthKm, double stepLn) {
    depthStepLn = Math.max(depthStepLn, stepLn);
    return histograms.computeIfAbsent(new Layer(forecasts, depthKm), layer -> new Histogram(pool));
  }

  double rate(int site, int measure, double position) {
    View view = view(measure);
    return view.sums().rate(site, lnMotion(view, site, position));
  }

  double error(int site, int measure, double position) {
    View view = view(measure);
    return view.sums()
        .error(site, lnMotion(view, site, position), depthStepLn / ExceedanceTable.LEVEL_STEP);
  }

  private double lnMotion(View view, int site, double position) {
    return Axis.lnThreshold(key.motion(), view.measure(), position) - view.shiftsLn()[site];
  }

  private View view(int measure) {
    View view = views[measure];
    if (view == null) {
      view = newView(measure);
      views[measure] = view;
    }
    return view;
  }

  private View newView(int measure) {
    Measure basis = key.motion().basis(job.measures().get(measure));
    Predictor predictor = key.motion().predictor(basis, key.type(), key.rakeDeg());
    double[] shiftsLn = shifts.of(predictor, key.ground(), key.anomalyDepthKm());
    LevelSums sums =
        sumsByBasis.computeIfAbsent(basis, unused -> multiplied(measure, basis, shiftsLn.length));
    return new View(job.measures().get(measure), sums, shiftsLn);
  }

  private LevelSums multiplied(int measure, Measure basis, int sites) {
    List<float[]> rates = new ArrayList<>();
    List<ExceedanceTable.Row> chances = new ArrayList<>();
    histograms.forEach(
        (layer, histogram) ->
            histogram.pair(
                tables.table(layer.forecasts(), measure, basis, layer.depthKm()), rates, chances));
    return new LevelSums(rates, chances, sites, pool);
  }
}
