package org.hazmap.motion;

import java.util.Map;
import java.util.Optional;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** A user's own medians by measure, magnitude and distance. */
public final class TableModel extends GroundMotionModel {
  private final ByMeasure<MedianGrid> grids;
  private final MedianGrid first;

  /** Every grid has the same magnitudes and distances, and all or none have sigmas. */
  public TableModel(
      Map<Measure, MedianGrid> grids,
      MagnitudeScale scale,
      DistanceMetric metric,
      Component component) {
    super(new Traits("table", scale, metric, component, false, false));
    this.grids = new ByMeasure<>(grids);
    first = grids.values().iterator().next();
  }

  @Override
  public boolean hasSigma() {
    return first.hasSigma();
  }

  @Override
  Optional<String> refusal(Measure basis, TectonicType type) {
    return grids.refusal(basis);
  }

  @Override
  Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    return grids.<Equation>at(basis, grid -> grid, Blend::new);
  }

  @Override
  Validity validity(TectonicType type) {
    return first.validity();
  }

  @Override
  String rangeText(TectonicType type) {
    return validity(type).text(traits().scale());
  }
}
