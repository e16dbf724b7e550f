package org.hazmap.input.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Ruptures;
import org.jspecify.annotations.Nullable;

/** What every source states, whatever its shape. The motion is null where no shaking is wanted. */
public record SourceTraits(
    TectonicType type, MagnitudeScale scale, double rakeDeg, @Nullable Motion motion, int ground) {

  /** The traits without a motion. */
  public static Optional<SourceTraits> basic(SourceValues fields) {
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
        new SourceTraits(type.get(), scale.get(), rake > 180 ? rake - 360 : rake, null, 0));
  }

  public static Optional<SourceTraits> read(SourceValues fields, ModelContext context) {
    return basic(fields)
        .map(traits -> context.shaking() ? traits.withMotion(fields, context) : traits);
  }

  /** A bad motion or ground is noted, and reading goes on without it. */
  private SourceTraits withMotion(SourceValues fields, ModelContext context) {
    Diagnostics diagnostics = fields.diagnostics();
    Optional<Motion> found = diagnostics.attempt(() -> findMotion(fields, context));
    int index =
        found.flatMap(m -> diagnostics.attempt(() -> context.ground(m, fields.walk()))).orElse(0);
    found
        .filter(m -> m.scale() != scale)
        .ifPresent(
            m ->
                diagnostics.assume(
                    (type == TectonicType.CRUSTAL
                            ? SourceMessage.MAGNITUDE_CONVERTED
                            : SourceMessage.MAGNITUDE_EQUATED)
                        .of(m.scale().label())
                        .about("mag_type"),
                    fields.source().name()));
    return new SourceTraits(type, scale, rakeDeg, found.orElse(null), index);
  }

  private Motion findMotion(SourceValues fields, ModelContext context) {
    Optional<Value> named = fields.get(SourceKey.MOTION);
    return context.motion(
        named.map(Value::text).orElse(Value.fold(type.name())),
        named.map(Value::where).orElse(fields.source().entry().where()),
        type,
        fields.walk());
  }

  public boolean usesXeq() {
    return motion != null && motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL;
  }

  /** The ruptures are asked for only where shaking is wanted. */
  public @Nullable Shaking shaking(Occurrence occurrence, Supplier<Ruptures> ruptures) {
    return motion == null
        ? null
        : new Shaking(new Earthquakes(type, rakeDeg, occurrence, ruptures.get()), motion, ground);
  }
}
