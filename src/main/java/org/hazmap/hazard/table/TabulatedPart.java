package org.hazmap.hazard.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/** The histograms of a batch that add into one slot and that a site shifts by the same amount. */
final class TabulatedPart {
  private final HazardInputs inputs;

  private final Key key;
  private final SiteShifts shifts;
  private final TableCache tables;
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
      HazardInputs.@Nullable Member renewal,
      double anomalyDepthKm) {}

  /** The arrays of a batch, and its anchors if it has any. */
  record Workspace(RowPool bySite, RowPool byNode, @Nullable FarFieldLattice lattice) {}

  private record Layer(MotionByMeasure byMeasure, double depthKm, boolean far) {}

  /** The part as one measure sees it. */
  private record View(
      int index, Measure measure, Measure basis, LevelSums sums, double[] shiftsLn) {}

  TabulatedPart(
      HazardInputs inputs, Key key, SiteShifts shifts, TableCache tables, Workspace space) {
    this.inputs = inputs;

    this.key = key;
    this.shifts = shifts;
    this.tables = tables;
    this.space = space;
  }

  /** The histogram at a depth; the step is how far a log median moves to the next depth. */
  Histogram histogram(MotionByMeasure byMeasure, double depthKm, double stepLn, boolean far) {
    depthStepLn = Math.max(depthStepLn, stepLn);
    return histograms.computeIfAbsent(
        new Layer(byMeasure, depthKm, far),
        layer -> new Histogram(far ? space.byNode() : space.bySite()));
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
    return LevelAxis.lnThreshold(key.motion(), view.measure(), position) - view.shiftsLn()[site];
  }

  private View view(int measure) {
    if (latest == null || latest.index() != measure) {
      latest = newView(measure);
    }
    return latest;
  }

  private View newView(int measure) {
    Measure basis = key.motion().basis(inputs.measures().get(measure));
    Predictor predictor = key.motion().predictor(basis, key.type(), key.rakeDeg());
    double[] shiftsLn = shifts.of(predictor, key.ground(), key.anomalyDepthKm());
    LevelSums sums =
        latest != null && latest.basis().equals(basis)
            ? latest.sums()
            : multiplied(measure, basis, shiftsLn.length);
    return new View(measure, inputs.measures().get(measure), basis, sums, shiftsLn);
  }

  private LevelSums multiplied(int measure, Measure basis, int sites) {
    LevelSums.Product near = new LevelSums.Product();
    LevelSums.Product far = new LevelSums.Product();
    histograms.forEach(
        (layer, histogram) ->
            histogram.pair(
                tables.table(layer.byMeasure(), measure, basis, layer.depthKm()),
                layer.far() ? far : near));
    FarFieldLattice lattice = space.lattice();
    NormalTailTable tail = tables.tail(key.motion().truncation());
    return new LevelSums(
        new MedianFolding(tail, space.bySite(), sites).fold(near),
        lattice == null
            ? null
            : new LevelSums.Far(
                new MedianFolding(tail, space.byNode(), FarFieldLattice.COUNT).fold(far), lattice),
        sites,
        space.bySite());
  }
}
