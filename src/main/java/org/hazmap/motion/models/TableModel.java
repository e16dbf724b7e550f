package org.hazmap.motion.models;

import java.util.Map;
import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Component;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.PeriodInterpolation;
import org.hazmap.motion.Validity;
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
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return grids.refusal(basis);
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    return grids.<Equation>at(basis, grid -> grid, PeriodInterpolation::new);
  }

  @Override
  public Validity validity(TectonicType type) {
    return first.validity();
  }

  @Override
  public Message rangeText(TectonicType type) {
    return validity(type).text(traits().scale());
  }
}
