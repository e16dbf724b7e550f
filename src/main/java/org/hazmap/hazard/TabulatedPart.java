package org.hazmap.hazard;

import java.util.LinkedHashMap;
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
  private final Workspace space;
  private final Map<Layer, Histogram> histograms = new LinkedHashMap<>();

  /** Measures are read one after another, so only the latest is kept. */
  private @Nullable View latest;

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

  /** The arrays of a batch, and its anchors if it has any. */
  record Workspace(RowPool bySite, RowPool byAnchor, @Nullable Anchors anchors) {}

  private record Layer(Forecasts forecasts, double depthKm, boolean far) {}

  /** The part as one measure sees it. */
  private record View(
      int index, Measure measure, Measure basis, LevelSums sums, double[] shiftsLn) {}

  TabulatedPart(Job job, Key key, SiteShifts shifts, Tables tables, Workspace space) {
    this.job = job;

    this.key = key;
    this.shifts = shifts;
    this.tables = tables;
    this.space = space;
  }

  /** The histogram at a depth; the step is how far a log median moves to the next depth. */
  Histogram histogram(Forecasts forecasts, double depthKm, double stepLn, boolean far) {
    depthStepLn = Math.max(depthStepLn, stepLn);
    return histograms.computeIfAbsent(
        new Layer(forecasts, depthKm, far),
        layer -> new Histogram(far ? space.byAnchor() : space.bySite()));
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
    if (latest == null || latest.index() != measure) {
      latest = newView(measure);
    }
    return latest;
  }

  private View newView(int measure) {
    Measure basis = key.motion().basis(job.measures().get(measure));
    Predictor predictor = key.motion().predictor(basis, key.type(), key.rakeDeg());
    double[] shiftsLn = shifts.of(predictor, key.ground(), key.anomalyDepthKm());
    LevelSums sums =
        latest != null && latest.basis().equals(basis)
            ? latest.sums()
            : multiplied(measure, basis, shiftsLn.length);
    return new View(measure, job.measures().get(measure), basis, sums, shiftsLn);
  }

  private LevelSums multiplied(int measure, Measure basis, int sites) {
    LevelSums.Product near = new LevelSums.Product();
    LevelSums.Product far = new LevelSums.Product();
    histograms.forEach(
        (layer, histogram) ->
            histogram.pair(
                tables.table(layer.forecasts(), measure, basis, layer.depthKm()),
                layer.far() ? far : near));
    Anchors anchors = space.anchors();
    TailTable tail = tables.tail(key.motion().truncation());
    return new LevelSums(
        new MedianFolding(tail, space.bySite(), sites).fold(near),
        anchors == null
            ? null
            : new LevelSums.Far(
                new MedianFolding(tail, space.byAnchor(), Anchors.COUNT).fold(far), anchors),
        sites,
        space.bySite());
  }
}
