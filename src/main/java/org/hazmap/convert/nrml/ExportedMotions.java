package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.convert.gsim.Gsim;
import org.hazmap.convert.gsim.Gsims;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Truncation;
import org.hazmap.quake.TectonicType;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.text.Names;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Variant;

/** The ground-motion tree of a job: for each tectonic region, OpenQuake's classes and weights. */
final class ExportedMotions {
  /** One of each style of faulting that a model tells apart. */
  private static final List<Double> RAKES_DEG = List.of(0.0, 90.0, -90.0);

  private final List<Measure> measures;
  private final Set<Ground> grounds;
  private final Consumer<Message> refuse;
  private final Map<Region, Map<Branches, Motion>> regions = new LinkedHashMap<>();

  private record Region(String name, TectonicType type) {}

  /** The sets are those that the ground motion depends on. */
  ExportedMotions(
      Study study,
      Set<BranchSet> sets,
      List<Measure> measures,
      Set<Ground> grounds,
      Consumer<Message> refuse) {
    this.measures = measures;
    this.grounds = grounds;
    this.refuse = refuse;
    for (Source source : study.sources()) {
      for (Variant<SourceVariant> variant : source.tree().variants()) {
        SourceVariant value = variant.value();
        regions
            .computeIfAbsent(
                new Region(SourceGroups.region(value), value.type()), key -> new LinkedHashMap<>())
            .putIfAbsent(
                ExportedTree.part(variant.branches(), sets::contains),
                Objects.requireNonNull(value.shaking()).motion());
      }
    }
  }

  /** OpenQuake fails on any other character in a region's name, so each becomes its code. */
  static String inAscii(String region) {
    return region
        .codePoints()
        .mapToObj(c -> c < 127 ? Character.toString(c) : "u" + Integer.toHexString(c))
        .collect(Collectors.joining());
  }

  /** Whether regions share a branch set, which OpenQuake would draw anew for each. */
  boolean areCorrelated() {
    Set<BranchSet> seen = new HashSet<>();
    return regions.values().stream()
        .flatMap(
            motions ->
                ExportedTree.withParents(
                    motions.keySet().stream().flatMap(one -> one.sets().stream()))
                    .stream())
        .anyMatch(set -> !seen.add(set));
  }

  /** The number of ways of taking a branch in each region, at most. */
  double count() {
    return regions.values().stream().mapToDouble(Map::size).reduce(1, (a, b) -> a * b);
  }

  /** The number of sigmas, which is infinite for no truncation. */
  double truncation() {
    List<Truncation> all =
        regions.values().stream()
            .flatMap(motions -> motions.values().stream())
            .map(Motion::truncation)
            .distinct()
            .toList();
    if (all.size() > 1 || all.get(0).lowestZ() != -all.get(0).highestZ()) {
      refuse.accept(ConvertMessage.JOB_TRUNCATION.of());
    }
    return all.get(0).highestZ();
  }

  ExportedTree tree() {
    ExportedTree tree = new ExportedTree();
    regions.forEach(
        (region, motions) -> {
          Map<String, Double> weights = new LinkedHashMap<>();
          motions.forEach(
              (branches, motion) ->
                  gsim(motion, region.type())
                      .ifPresent(name -> weights.merge(name, branches.weight(), Double::sum)));
          tree.add("gmpeModel", inAscii(region.name()), weights);
        });
    return tree;
  }

  private Optional<String> gsim(Motion motion, TectonicType type) {
    List<Gsim> kin =
        Gsims.all().stream().filter(gsim -> gsim.model().equals(motion.modelName())).toList();
    Message why =
        kin.isEmpty()
            ? ConvertMessage.JOB_MODEL_UNKNOWN.of(motion.modelName())
            : ConvertMessage.JOB_MODEL_ADJUSTED.of(
                motion.modelName(),
                kin.stream()
                    .filter(gsim -> gsim.type() == null || gsim.type() == type)
                    .findFirst()
                    .map(gsim -> gsim.entry().<ObjectNode>without("as_type"))
                    .map(entry -> Yaml.text(entry).strip().replace("\n", ", "))
                    .orElse(motion.modelName()));
    for (Gsim gsim : kin) {
      if (motion.regionAreas().isEmpty() && predictsAlike(motion, gsim.motion(), type)) {
        Optional<Message> refusal = gsim.refusal(measures, grounds);
        if (refusal.isEmpty()) {
          return Optional.of(gsim.name());
        }
        why = refusal.get();
      }
    }
    refuse.accept(why.at("ground_motion " + Names.quoted(motion.name())));
    return Optional.empty();
  }

  /** Predictors are equal only if all that they depend on is. */
  private boolean predictsAlike(Motion one, Motion other, TectonicType type) {
    return measures.stream()
        .allMatch(
            measure ->
                other.refusal(measure, type).isEmpty()
                    && RAKES_DEG.stream()
                        .allMatch(
                            rake ->
                                one.predictor(one.basis(measure), type, rake)
                                    .equals(other.predictor(other.basis(measure), type, rake))));
  }
}
