package org.hazmap.input.area;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hazmap.catalog.Event;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.Motion;
import org.hazmap.source.Depths;
import org.hazmap.study.SourceVariant;
import org.jspecify.annotations.Nullable;

/**
 * Takes a zone's depths from the events that give its rate: {@code depth_km: fit} or {@code
 * events}.
 */
final class CatalogDepths {
  private static final int FEW = 10;

  /** The depths, and what {@code sources.csv} says of them. */
  record Result(Depths depths, SourceVariant.@Nullable CountedDepths counted) {}

  private CatalogDepths() {}

  /** The word that asks for this, unless another key gives the depths. */
  static Optional<Value> asked(SourceValues fields) {
    return fields
        .peek(SourceKey.DEPTH_KM)
        .filter(value -> value.is("fit") || value.is("events"))
        .filter(
            value ->
                fields.choose(SourceKey.SURFACE, SourceKey.TOP_KM).orElse(null)
                    != SourceKey.SURFACE)
        .filter(
            value ->
                fields.requireOne(SourceKey.DEPTH_KM, SourceKey.TOP_KM, SourceKey.SURFACE)
                    == SourceKey.DEPTH_KM);
  }

  static Result read(SourceValues fields, SourceTraits traits, Set<Event> events) {
    Value word = fields.require(SourceKey.DEPTH_KM);
    EventDepths listed = EventDepths.of(events);
    if (listed.count() < 2) {
      throw fields.error(
          CatalogMessage.TOO_FEW_DEPTHS.of(
              Wording.count(listed.count(), "counted event"), word.text()));
    }
    doubt(fields, listed, events.size());
    Motion motion = traits.motion();
    double[] breaksKm = motion == null ? new double[0] : motion.depthBreaksKm();
    if (word.is("events")) {
      List<EventDepths.Bin> bins = listed.histogram(breaksKm);
      return new Result(
          new Depths(
              bins.stream().map(EventDepths.Bin::depthKm).toList(),
              bins.stream().map(EventDepths.Bin::share).toList(),
              null,
              Double.NaN),
          new SourceVariant.CountedDepths(listed.meanKm(), listed.deviationKm(), true));
    }
    double deviationKm =
        fields.get(SourceKey.DEPTH_SD).isPresent()
            ? fields.number(SourceKey.DEPTH_SD)
            : listed.deviationKm();
    Depths depths =
        deviationKm > 1e-6
            ? Depths.normal(listed.meanKm(), deviationKm, breaksKm)
            : Depths.of(listed.meanKm());
    if (depths.meanKm() > 1.15 * listed.meanKm()) {
      fields.warn(CatalogMessage.DEPTHS_NOT_NORMAL.of(listed.meanKm(), depths.meanKm()));
    }
    return new Result(depths, new SourceVariant.CountedDepths(listed.meanKm(), deviationKm, false));
  }

  private static void doubt(SourceValues fields, EventDepths listed, int events) {
    if (listed.count() < FEW) {
      fields.warn(CatalogMessage.FEW_DEPTHS.of(FEW));
    }
    if (listed.count() < events) {
      fields.warn(CatalogMessage.DEPTHS_MISSING.of());
    }
    List<Double> fixedKm = listed.fixedKm();
    if (!fixedKm.isEmpty()) {
      EventDepths rest = listed.without(fixedKm);
      fields.warn(
          CatalogMessage.DEPTHS_FIXED.of(
              listed.count() - rest.count(),
              listed.count(),
              fixedKm,
              rest.count() < 2
                  ? ""
                  : CatalogMessage.DEPTHS_WITHOUT_FIXED.of(rest.meanKm(), rest.deviationKm())));
    }
  }
}
