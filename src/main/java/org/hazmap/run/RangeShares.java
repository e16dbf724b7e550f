package org.hazmap.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.hazard.disaggregation.Disaggregator;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;

/** Gathers, from the places examined, how much hazard came from outside each model's range. */
final class RangeShares {
  private static final double LEAST_WARNED_SHARE = 0.001;

  private final Study study;
  private final MagnitudeScale scale;
  private final @Nullable Disaggregator disaggregator;
  private final Map<String, Results.RangeShare> worstByRange = new TreeMap<>();
  private final Set<String> inVain = new TreeSet<>();

  RangeShares(Study study) {
    this.study = study;
    boolean allMj =
        study.sources().stream()
            .flatMap(source -> source.tree().variants().stream())
            .allMatch(variant -> variant.value().mag().scale() == MagnitudeScale.MJ);
    scale = allMj ? MagnitudeScale.MJ : MagnitudeScale.MW;
    HazardPlan plan = study.hazard();
    disaggregator =
        plan == null
            ? null
            : new Disaggregator(
                new HazardInputs(
                    Engine.Detail.GROUP.slots(study, SourceVariant::shaking),
                    plan.measures(),
                    plan.maxDistanceKm()),
                scale);
  }

  /** The scale of disaggregations: Mj if every source has it, and otherwise Mw. */
  MagnitudeScale scale() {
    return scale;
  }

  /** Disaggregates some levels at one site. */
  List<Disaggregation> examineShaking(
      String place, Sites site, Quantity quantity, double[] levels) {
    String label = quantity.label();
    int measure = Objects.requireNonNull(study.hazard()).measures().indexOf(quantity.measure());
    List<Disaggregation> splits = Objects.requireNonNull(disaggregator).at(site, measure, levels);
    for (Disaggregation split : splits) {
      Map<Map.Entry<String, Message>, Double> byModel = new HashMap<>();
      split
          .outOfRange()
          .forEach(
              (use, share) ->
                  byModel.merge(
                      Map.entry(use.motion().modelName(), use.motion().rangeText(use.type())),
                      share,
                      Double::sum));
      byModel.forEach(
          (model, share) ->
              note(new Results.RangeShare(model.getKey(), model.getValue(), share, label, place)));
    }
    return splits;
  }

  void examineDisplacement(DisplacementHazard hazard, String name, LonLat place) {
    for (double levelM : Objects.requireNonNull(study.displacement()).thresholdsM()) {
      hazard.outOfRange(name, place, levelM).forEach(this::note);
    }
    hazard.measuredInVain(place).forEach(this::noteInVain);
  }

  private synchronized void noteInVain(int source) {
    inVain.add(study.sources().get(source).name());
  }

  /** Keeps the largest share; ties go by name, so that the order of threads does not matter. */
  private synchronized void note(Results.RangeShare share) {
    Comparator<Results.RangeShare> order =
        Comparator.comparingDouble(Results.RangeShare::share)
            .thenComparing(one -> one.place() + one.measure());
    worstByRange.merge(
        share.model() + share.range(), share, (a, b) -> order.compare(a, b) >= 0 ? a : b);
  }

  synchronized List<Results.RangeShare> shares() {
    return List.copyOf(worstByRange.values());
  }

  synchronized List<Message> warnings() {
    List<Message> warnings = new ArrayList<>();
    for (Results.RangeShare range : shares()) {
      if (range.share() >= LEAST_WARNED_SHARE) {
        warnings.add(
            RunMessage.OUTSIDE_MODEL_RANGE.of(
                100 * range.share(),
                range.measure().equals("displacement")
                    ? PhraseMessage.DISPLACEMENT.of()
                    : range.measure(),
                range.place(),
                range.model(),
                range.range()));
      }
    }
    inVain.forEach(name -> warnings.add(RunMessage.MEASURED_IN_VAIN.of(name)));
    return warnings;
  }
}
