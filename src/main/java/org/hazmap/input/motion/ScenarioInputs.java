package org.hazmap.input.motion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.geo.RuptureView;
import org.hazmap.input.plan.SiteParameters;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Need;
import org.hazmap.quake.TectonicType;
import org.hazmap.study.SiteParameter;

/** The place of one earthquake and the ground of one site, from options or a row of a table. */
final class ScenarioInputs {
  static final List<String> COLUMNS =
      SiteParameters.keysAfter(
          "distance_km",
          "rrup_km",
          "rjb_km",
          "rx_km",
          "ry0_km",
          "rhypo_km",
          "depth_km",
          "ztor_km",
          "dip_deg",
          "width_km",
          "vs30",
          "z1400_m");

  private static final Range DISTANCE = Range.of(0, 20_000, "km");

  private final Function<String, Value> values;
  private final Motion motion;

  ScenarioInputs(Function<String, Value> values, Motion motion) {
    this.values = values;
    this.motion = motion;
  }

  static Value required(Value value) {
    if (value.isEmpty()) {
      throw value.error(MotionMessage.SCENARIO_INPUT_MISSING.of());
    }
    return value;
  }

  double number(String column, Range range, boolean needed, double byDefault) {
    Value value = values.apply(column);
    return value.isEmpty() && !needed ? byDefault : required(value).number(range);
  }

  /** What the model does not read may be left out, and is then NaN. */
  RuptureView rupture(TectonicType type) {
    Set<Need> needs = motion.needs(type);
    boolean plain = !motion.isCoupled();
    boolean herp = motion.hasHerpSigma();
    boolean hasRrup = !values.apply("rrup_km").isEmpty();
    if (hasRrup && !values.apply("distance_km").isEmpty()) {
      throw values.apply("rrup_km").error(MotionMessage.SCENARIO_DISTANCE_TWICE.of());
    }
    return new RuptureView(
        number(
            hasRrup ? "rrup_km" : "distance_km",
            DISTANCE,
            plain ? motion.metric() != DistanceMetric.NONE : herp || needs.contains(Need.RRUP),
            plain ? 0 : Double.NaN),
        number("rjb_km", DISTANCE, needs.contains(Need.RJB), Double.NaN),
        number("rx_km", Range.of(-20_000, 20_000, "km"), needs.contains(Need.RX), Double.NaN),
        number("ry0_km", DISTANCE, needs.contains(Need.RY0), Double.NaN),
        number("rhypo_km", DISTANCE, needs.contains(Need.RHYPO), Double.NaN),
        number("ztor_km", Range.DEPTH_KM, needs.contains(Need.ZTOR), Double.NaN),
        number("dip_deg", Range.above(0, 90, "degrees"), needs.contains(Need.DIP), Double.NaN),
        number("width_km", Range.of(0, 1000, "km"), needs.contains(Need.WIDTH), Double.NaN),
        number(
            "depth_km",
            Range.DEPTH_KM,
            plain ? motion.usesDepth() : herp || needs.contains(Need.FOCAL_DEPTH),
            Double.NaN));
  }

  /** The distance that a model's range is told by: Rrup, or else the one that it reads. */
  static double distanceKm(RuptureView rupture) {
    return DoubleStream.of(rupture.rrupKm(), rupture.rjbKm(), rupture.rhypoKm())
        .filter(km -> !Double.isNaN(km))
        .findFirst()
        .orElseThrow();
  }

  Ground ground() {
    Map<SiteParameter, Double> given =
        SiteParameters.read(
            key -> Optional.of(values.apply(key)).filter(value -> !value.isEmpty()));
    return new Ground(
        number("vs30", Range.of(50, 5000, "m/s"), motion.needsVs30(), Double.NaN),
        number("z1400_m", Range.of(0, 20_000, "m"), false, Ground.DEFAULT_Z1400_M),
        Double.NaN,
        given.getOrDefault(SiteParameter.Z1_M, Double.NaN),
        given.getOrDefault(SiteParameter.Z2P5_KM, Double.NaN),
        given.getOrDefault(SiteParameter.VS30_MEASURED, 0.0) == 1,
        given.getOrDefault(SiteParameter.BACKARC, 0.0) == 1);
  }
}
