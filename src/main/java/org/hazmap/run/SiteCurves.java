package org.hazmap.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.OpenQuakePlan;
import org.hazmap.study.Study;
import org.hazmap.tree.EndBranches;
import org.hazmap.tree.Slots;
import org.hazmap.tree.Statistic;
import org.jspecify.annotations.Nullable;

/** Computes the curves, spectra and source shares of one engine at named sites. */
final class SiteCurves {
  private static final int MOST_ENUMERATED = 50_000;
  private static final int SAMPLES = 10_000;

  private final Study study;
  private final Engine engine;
  private final @Nullable EndBranches ends;
  private final Statistic mean;
  private final Map<String, Statistic> groups = new LinkedHashMap<>();
  private final double[] slotWeights;
  private final List<Statistic> realizations;

  /** The engine's slots must be by source. */
  SiteCurves(Study study, Engine engine, List<String> groupNames) {
    this.study = study;
    this.engine = engine;
    ends =
        engine.fractiles().isEmpty() ? null : engine.slots().endBranches(MOST_ENUMERATED, SAMPLES);
    OpenQuakePlan openquake = study.openquake();
    realizations =
        openquake == null
            ? List.of()
            : openquake.realizations().stream().map(engine.slots()::meanGiven).toList();
    mean = engine.means().mean();
    groupNames.forEach(group -> groups.put(group, engine.means().meanOfGroup(group)));
    slotWeights =
        IntStream.range(0, engine.slots().size()).mapToDouble(engine.slots()::weight).toArray();
  }

  Engine engine() {
    return engine;
  }

  Statistic mean() {
    return mean;
  }

  Optional<Results.TreeSummary> tree() {
    return Optional.ofNullable(ends).map(found -> engine.summary("sites", found));
  }

  /** For the use of one thread. */
  List<Statistic> fractiles() {
    return ends == null
        ? List.of()
        : study.openquake() == null
            ? ends.fractiles(engine.fractiles())
            : ends.interpolated(engine.fractiles(), study.window().years());
  }

  QuantityResult result(Quantity quantity, SiteHazard hazard) {
    List<Statistic> statistics = new ArrayList<>(List.of(mean));
    statistics.addAll(fractiles());
    statistics.addAll(groups.values());
    List<QuantityResult.Curve> curves =
        new ArrayList<>(List.of(blank(quantity, QuantityResult.ALL, QuantityResult.MEAN)));
    engine
        .fractiles()
        .forEach(q -> curves.add(blank(quantity, QuantityResult.ALL, Engine.fractileLabel(q))));
    groups.keySet().forEach(group -> curves.add(blank(quantity, group, QuantityResult.MEAN)));
    // Levels at targets come first, so that they cannot depend on which levels the curves have.
    for (int t = 0; t < quantity.targets().size(); t++) {
      double level = 0;
      for (int c = 0; c < curves.size(); c++) {
        level = hazard.level(statistics.get(c), quantity.targets().get(t).annualRate(), level);
        curves.get(c).targetLevels()[t] = level / quantity.perUnit();
      }
    }
    List<double[]> byPath =
        realizations.stream().map(one -> new double[quantity.levels().size()]).toList();
    for (int i = 0; i < quantity.levels().size(); i++) {
      double level = quantity.levels().get(i) * quantity.perUnit();
      double[] rates = hazard.rates(statistics, level);
      for (int c = 0; c < curves.size(); c++) {
        curves.get(c).annualRates()[i] = rates[c];
      }
      rates = hazard.rates(realizations, level);
      for (int r = 0; r < rates.length; r++) {
        byPath.get(r)[i] = rates[r];
      }
    }
    return new QuantityResult(
        quantity,
        curves,
        breakdowns(quantity, curves.get(0), hazard),
        designRates(quantity, curves, statistics, hazard),
        byPath);
  }

  private static QuantityResult.Curve blank(Quantity quantity, String group, String statistic) {
    return new QuantityResult.Curve(
        group,
        statistic,
        new double[quantity.levels().size()],
        new double[quantity.targets().size()]);
  }

  private List<QuantityResult.Breakdown> breakdowns(
      Quantity quantity, QuantityResult.Curve curve, SiteHazard hazard) {
    if (quantity.isDisplacement() && !quantity.label().equals(Quantity.TOTAL_DISPLACEMENT)) {
      return List.of();
    }
    List<Double> levels = new ArrayList<>();
    Arrays.stream(curve.targetLevels())
        .filter(level -> level != 0 && Double.isFinite(level))
        .forEach(levels::add);
    levels.addAll(quantity.thresholds());
    if (levels.isEmpty() && !quantity.levels().isEmpty()) {
      // With nothing else to go by: the highest level that is exceeded at a rate worth a look.
      int last = 0;
      while (last + 1 < curve.annualRates().length && curve.annualRates()[last + 1] >= 1e-4) {
        last++;
      }
      levels.add(quantity.levels().get(last));
    }
    return levels.stream()
        .map(level -> breakdown(quantity, level, hazard))
        .filter(found -> found.annualRate() > 0)
        .toList();
  }

  QuantityResult.Breakdown breakdown(Quantity quantity, double level, SiteHazard hazard) {
    double total = hazard.rates(List.of(mean), level * quantity.perUnit())[0];
    double[] bySlot = hazard.slotRates(level * quantity.perUnit());
    Map<Integer, Double> bySource = new TreeMap<>();
    for (Slots.Member<?> member : engine.slots().members()) {
      if (bySlot[member.slot()] > 0) {
        bySource.merge(
            member.source(), slotWeights[member.slot()] * bySlot[member.slot()], Double::sum);
        // The parts of a source share their slot.
        bySlot[member.slot()] = 0;
      }
    }
    // Shares are of the mean of rates, which alone adds over sources.
    double sum = bySource.values().stream().mapToDouble(Double::doubleValue).sum();
    List<QuantityResult.Share> shares =
        bySource.entrySet().stream()
            .map(
                source ->
                    new QuantityResult.Share(
                        study.sources().get(source.getKey()), source.getValue() / sum))
            .sorted(Comparator.comparingDouble(QuantityResult.Share::share).reversed())
            .toList();
    return new QuantityResult.Breakdown(level, total, shares, null);
  }

  private List<QuantityResult.DesignRate> designRates(
      Quantity quantity,
      List<QuantityResult.Curve> curves,
      List<Statistic> statistics,
      SiteHazard hazard) {
    HazardPlan plan = study.hazard();
    List<QuantityResult.DesignRate> found = new ArrayList<>();
    for (HazardPlan.DesignSpectrum spectrum :
        plan == null ? List.<HazardPlan.DesignSpectrum>of() : plan.designSpectra()) {
      Double level = spectrum.levels().get(quantity.measure());
      if (level != null) {
        double[] rates = hazard.rates(statistics, level * quantity.perUnit());
        for (int c = 0; c < rates.length; c++) {
          found.add(
              new QuantityResult.DesignRate(
                  spectrum.name(),
                  curves.get(c).group(),
                  curves.get(c).statistic(),
                  level,
                  rates[c]));
        }
      }
    }
    return found;
  }
}
