package org.hazmap.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hazmap.gis.Diagnostics;
import org.hazmap.hazard.Shaking;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Ruptures;
import org.jspecify.annotations.Nullable;

/** What every source states, whatever its shape. The motion is null where no shaking is wanted. */
record Traits(
    TectonicType type, MagnitudeScale scale, double rakeDeg, @Nullable Motion motion, int ground) {

  /** The traits without a motion. */
  static Optional<Traits> basic(Fields fields) {
    Diagnostics diagnostics = fields.diagnostics();
    Optional<TectonicType> type =
        diagnostics.attempt(() -> fields.require(SourceKey.TYPE).oneOf(TectonicType.class));
    Optional<MagnitudeScale> scale =
        diagnostics.attempt(
            () ->
                fields
                    .require(SourceKey.MAG_TYPE)
                    .oneOf(List.of(MagnitudeScale.values()), MagnitudeScale::label));
    double rake = diagnostics.attempt(() -> fields.number(SourceKey.RAKE, 90)).orElse(90.0);
    if (type.isEmpty() || scale.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Traits(type.get(), scale.get(), rake > 180 ? rake - 360 : rake, null, 0));
  }

  static Optional<Traits> read(Fields fields, Setting setting) {
    return basic(fields)
        .map(traits -> setting.shaking() ? traits.withMotion(fields, setting) : traits);
  }

  /** A bad motion or ground is noted, and reading goes on without it. */
  private Traits withMotion(Fields fields, Setting setting) {
    Diagnostics diagnostics = fields.diagnostics();
    Optional<Motion> found = diagnostics.attempt(() -> findMotion(fields, setting));
    int index =
        found
            .flatMap(m -> diagnostics.attempt(() -> setting.ground(m, fields.choices())))
            .orElse(0);
    return new Traits(type, scale, rakeDeg, found.orElse(null), index);
  }

  private Motion findMotion(Fields fields, Setting setting) {
    Optional<Value> named = fields.get(SourceKey.MOTION);
    return setting.motion(
        named.map(Value::text).orElse(Value.fold(type.name())),
        named.map(Value::where).orElse(fields.candidate().entry().where()),
        type,
        fields.choices());
  }

  boolean usesXeq() {
    return motion != null && motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL;
  }

  /** The ruptures are asked for only where shaking is wanted. */
  @Nullable Shaking shaking(Occurrence occurrence, Supplier<Ruptures> ruptures) {
    return motion == null
        ? null
        : new Shaking(new Earthquakes(type, rakeDeg, occurrence, ruptures.get()), motion, ground);
  }
}
