package org.hazmap.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hazmap.check.Finding;
import org.hazmap.geo.MeshCell;
import org.hazmap.gis.Diagnostics;
import org.hazmap.gis.InputException;
import org.hazmap.tree.Branched;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;

/** Reads {@code sources}: every feature of every entry, on every combination of its branches. */
final class SourcesReader {
  private final Setting setting;
  private final SourceList sources = new SourceList();
  private final Map<Entry, Map<MeshCell, Double>> ratesByEntry = new LinkedHashMap<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<List<Finding>> faultFindings = new ArrayList<>();
  private final EventUse eventUse = new EventUse();

  private record Read(String group, SourceVariant variant, CatalogRates.@Nullable Zone counted) {}

  SourcesReader(Setting setting) {
    this.setting = setting;
  }

  List<Source> sources() {
    return sources.toList();
  }

  List<Candidate> candidates() {
    return candidates;
  }

  /** A list for each layer of faults. */
  List<List<Finding>> faultFindings() {
    return faultFindings;
  }

  List<RateGrid> rateGrids() {
    return ratesByEntry.entrySet().stream()
        .map(e -> RateGrid.of(e.getKey().name(), e.getValue()))
        .toList();
  }

  void read(Section root) {
    Diagnostics diagnostics = root.diagnostics();
    Inputs inputs = root.choices().inputs();
    List<Value> items = root.require("sources").list();
    if (items.isEmpty()) {
      throw root.error("has no sources; add one");
    }
    List<Entry> entries = new ArrayList<>();
    List<List<Candidate>> layers = new ArrayList<>();
    for (Value item : items) {
      diagnostics.check(
          () -> {
            Entry entry = new Entry(item, entries.size() + 1, setting.shared());
            entries.add(entry);
            layers.addAll(Candidates.of(entry, inputs, setting.shared()));
          });
    }
    layers.forEach(candidates::addAll);
    Joints joints = new Joints(candidates, setting, root.choices());
    for (List<Candidate> siblings : layers) {
      List<Source> layer = new ArrayList<>();
      for (Candidate candidate : siblings) {
        diagnostics.check(() -> explore(candidate, siblings, joints, inputs).ifPresent(layer::add));
      }
      faultFindings.add(ModelFindings.ofFaults(layer));
    }
    entries.forEach(entry -> entry.finish(setting.shaking()));
    eventUse.warn(diagnostics);
    PlateGaps.warn(sources(), diagnostics);
  }

  private Optional<Source> explore(
      Candidate candidate, List<Candidate> siblings, Joints joints, Inputs inputs) {
    Entry entry = candidate.entry();
    List<Choices.Outcome<Read>> outcomes =
        Choices.explore(
            inputs,
            entry.sets(),
            candidate.start(),
            candidate.where(),
            choices -> read(candidate.fields(choices), siblings, joints));
    if (outcomes.isEmpty()) {
      entry.warn(candidate.name(), "'when' holds on no branch, so the source is left out");
      return Optional.empty();
    }
    String group = outcomes.get(0).value().group();
    if (outcomes.stream().anyMatch(outcome -> !outcome.value().group().equals(group))) {
      throw new InputException(
          entry.where(), "a source's group cannot vary by branch; use entries with 'when'");
    }
    List<Variant<SourceVariant>> variants =
        outcomes.stream()
            .map(outcome -> new Variant<>(outcome.branches(), outcome.value().variant()))
            .toList();
    Source source =
        new Source(
            entry.name(),
            entry.kind(),
            candidate.where(),
            new Branched<>(candidate.name(), group, variants),
            entry.ownSets());
    sources.add(candidate, source);
    double present = variants.stream().mapToDouble(variant -> variant.branches().weight()).sum();
    for (Choices.Outcome<Read> outcome : outcomes) {
      noteCatalogUse(
          candidate, outcome, candidate.start().weight() * outcome.branches().weight() / present);
    }
    return Optional.of(source);
  }

  private Optional<Read> read(Fields fields, List<Candidate> siblings, Joints joints) {
    if (!fields.isPresent()) {
      return Optional.empty();
    }
    Entry entry = fields.candidate().entry();
    String group = fields.get(SourceKey.GROUP).map(Value::text).orElse(entry.name());
    if (group.equals("all")) {
      throw new InputException(
          entry.where(), "the group 'all' is the sum of the others; give the entry another group");
    }
    if (entry.kind() == Source.Kind.FAULT) {
      return joints
          .read(fields.candidate(), fields.choices())
          .map(variant -> new Read(group, variant, null));
    }
    return Traits.read(fields, setting)
        .map(traits -> new AreaReader(fields, traits, setting))
        .flatMap(reader -> entry.kind() == Source.Kind.ZONE ? reader.zone(siblings) : reader.grid())
        .map(result -> new Read(group, result.variant(), result.counted()));
  }

  /** Adds a variant to its entry's rate grid, which is the mean over the branches that it is on. */
  private void noteCatalogUse(Candidate candidate, Choices.Outcome<Read> outcome, double weight) {
    CatalogRates.Zone counted = outcome.value().counted();
    if (counted == null) {
      return;
    }
    SourceVariant variant = outcome.value().variant();
    eventUse.add(
        candidate,
        outcome.branches(),
        ((SourceVariant.Area) variant.shape()).share(),
        counted.events());
    double factor =
        counted.annualRate() > 0
            ? weight * variant.occurrence().annualRate() / counted.annualRate()
            : 0;
    Map<MeshCell, Double> rates =
        ratesByEntry.computeIfAbsent(candidate.entry(), entry -> new HashMap<>());
    counted
        .cells()
        .forEach(
            (cell, region) ->
                rates.merge(
                    cell, factor * region.areaKm2() * counted.density().perKm2(cell), Double::sum));
  }
}
