package org.hazmap.displacement;

import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.displacement.DisplacementSettings.SourceLength;
import org.hazmap.displacement.models.Normalise;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.displacement.models.Youngs2003;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.jspecify.annotations.Nullable;

/** Faults along the equator, where kilometres are simple, and readings of their hazard. */
final class Faults {
  static final double WHOLE = Double.POSITIVE_INFINITY;
  static final Takao2013 TAKAO = takao(Normalise.AD);
  static final Youngs2003 YOUNGS = youngs(Normalise.AD, false);

  private Faults() {}

  static Takao2013 takao(Normalise normalise) {
    return new Takao2013(normalise, 500, Takao2013.Occurrence.OF_2013, Takao2013.Amplitude.OF_2013);
  }

  static Youngs2003 youngs(Normalise normalise, boolean eventTerm) {
    return new Youngs2003(
        normalise,
        Youngs2003.DataSet.WORLD,
        Youngs2003.Style.NORMAL,
        eventTerm,
        Youngs2003.Percentile.P85);
  }

  static LonLat km(double east, double north) {
    return new LonLat(140 + east / Sphere.KM_PER_DEG, north / Sphere.KM_PER_DEG);
  }

  /** A line through pairs of kilometres east and north. */
  static List<LonLat> line(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> km(pairs[2 * i], pairs[2 * i + 1]))
        .toList();
  }

  static DisplacementSettings settings(DisplacementModel model, double stepKm) {
    return new DisplacementSettings(
        model, 50, SourceLength.RUPTURE, stepKm, model.defaultReachKm());
  }

  /** A fault that runs east and dips north. */
  static SurfaceFault straight(
      double lengthKm, double mw, double sourceKm, DisplacementSettings settings) {
    return fault(
        List.of(line(0, 0, lengthKm, 0)), List.of(DipSide.LEFT), mw, sourceKm, null, settings);
  }

  static SurfaceFault fault(
      List<List<LonLat>> trace,
      List<DipSide> sides,
      double mw,
      double sourceKm,
      @Nullable Faulting measured,
      DisplacementSettings settings) {
    return new SurfaceFault(
        trace,
        new double[] {mw},
        new double[] {1},
        new double[] {sourceKm},
        sides,
        measured,
        settings);
  }

  static List<Exposure> exposures(SurfaceFault fault, LonLat site) {
    return new DisplacementKernel(List.of(fault), true).at(site, null);
  }

  static double chance(SurfaceFault fault, LonLat site, double levelM) {
    return exposures(fault, site).get(0).chance(Math.log(levelM));
  }
}
