package org.hazmap.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.check.Finding;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.MeshCell;
import org.hazmap.input.area.AlternativesReader;
import org.hazmap.input.area.AreaReader;
import org.hazmap.input.area.CatalogRates;
import org.hazmap.input.area.DoubleCounting;
import org.hazmap.input.area.PlateGaps;
import org.hazmap.input.fault.JointRuptures;
import org.hazmap.input.nrml.Conventions;
import org.hazmap.input.nrml.NrmlEntry;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.study.RateGrid;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Branched;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;

/** Reads {@code sources}: every feature of every entry, on every combination of its branches. */
final class SourcesReader {
  private final ModelContext context;
  private final Conventions conventions;
  private final List<Source> ofNrml = new ArrayList<>();
  private final Set<Source> nrml = Collections.newSetFromMap(new IdentityHashMap<>());
  private final SourceList sources = new SourceList();
  private final Map<SourceEntry, Map<MeshCell, Double>> ratesByEntry = new LinkedHashMap<>();
  private final List<ListedSource> listed = new ArrayList<>();
  private final List<List<Finding>> faultFindings = new ArrayList<>();
  private final DoubleCounting eventUse = new DoubleCounting();

  private record Read(String group, SourceVariant variant, CatalogRates.@Nullable Zone counted) {}

  SourcesReader(ModelContext context, Conventions conventions) {
    this.conventions = conventions;
    this.context = context;
  }

  List<Source> sources() {
    return Stream.concat(sources.toList().stream(), ofNrml.stream()).toList();
  }

  /** Whether a source is taken from NRML as it stands, and so is no part of a zonation to check. */
  boolean isNrml(Source source) {
    return nrml.contains(source);
  }

  List<ListedSource> listed() {
    return listed;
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
    ModelFiles inputs = root.walk().inputs();
    List<Value> items = root.require("sources").list();
    if (items.isEmpty()) {
      throw root.error(SourceMessage.NO_SOURCES.of());
    }
    List<SourceEntry> entries = new ArrayList<>();
    List<List<ListedSource>> layers = new ArrayList<>();
    for (Value item : items) {
      if (NrmlEntry.is(item)) {
        diagnostics.check(() -> ofNrml.addAll(new NrmlEntry(item, context, conventions).read()));
        continue;
      }
      diagnostics.check(
          () -> {
            SourceEntry entry = new SourceEntry(item, entries.size() + 1, context.shared());
            entries.add(entry);
            layers.addAll(SourceListing.of(entry, inputs, context.shared()));
          });
    }
    nrml.addAll(ofNrml);
    if (entries.isEmpty() && ofNrml.isEmpty() && diagnostics.errors().isEmpty()) {
      throw root.error(SourceMessage.NO_SOURCES.of());
    }
    layers.forEach(listed::addAll);
    JointRuptures joints = new JointRuptures(listed, context, root.walk());
    for (List<ListedSource> siblings : layers) {
      List<Source> layer = new ArrayList<>();
      for (List<ListedSource> parts : wholes(siblings, root.walk())) {
        diagnostics.check(() -> explore(parts, siblings, joints, inputs).ifPresent(layer::add));
      }
      faultFindings.add(ModelFindings.ofFaults(layer));
    }
    SourceEntry.warnOfAll(entries, diagnostics);
    if (context.shaking()) {
      entries.forEach(SourceEntry::warnOfIdleKeys);
    }
    eventUse.warn(diagnostics);
    PlateGaps.warn(sources(), diagnostics);
  }

  /** The parts of each source. A grid is one source, however its rows differ, or one a group. */
  private static List<List<ListedSource>> wholes(List<ListedSource> siblings, BranchWalk plain) {
    if (siblings.size() < 2 || siblings.get(0).entry().kind() != Source.Kind.GRID) {
      return siblings.stream().map(List::of).toList();
    }
    Map<Optional<String>, List<ListedSource>> byGroup =
        siblings.stream()
            .collect(
                Collectors.groupingBy(
                    part ->
                        new Diagnostics()
                            .attempt(() -> part.fields(plain).get(SourceKey.GROUP).map(Value::text))
                            .flatMap(group -> group),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (byGroup.size() > 1 && !siblings.get(0).entry().ownSets().isEmpty()) {
      siblings.get(0).fields(plain).warn(SourceMessage.GRID_GROUPS_DRAWN_APART.of());
    }
    return List.copyOf(byGroup.values());
  }

  private Optional<Source> explore(
      List<ListedSource> parts,
      List<ListedSource> siblings,
      JointRuptures joints,
      ModelFiles inputs) {
    ListedSource source = parts.get(0);
    SourceEntry entry = source.entry();
    List<BranchWalk.Outcome<Read>> outcomes =
        BranchWalk.explore(
                inputs,
                entry.sets(),
                source.start(),
                source.where(),
                walk ->
                    Optional.of(
                        parts.stream()
                            .flatMap(part -> read(part.fields(walk), siblings, joints).stream())
                            .toList()))
            .stream()
            .flatMap(
                all ->
                    all.value().stream()
                        .map(part -> new BranchWalk.Outcome<>(all.branches(), part)))
            .toList();
    if (outcomes.isEmpty()) {
      entry.warn(source.name(), SourceMessage.ON_NO_BRANCH.of());
      return Optional.empty();
    }
    String group = outcomes.get(0).value().group();
    if (outcomes.stream().anyMatch(outcome -> !outcome.value().group().equals(group))) {
      throw new InputException(entry.where(), SourceMessage.GROUP_BY_BRANCH.of());
    }
    List<Variant<SourceVariant>> variants =
        outcomes.stream()
            .map(outcome -> new Variant<>(outcome.branches(), outcome.value().variant()))
            .toList();
    Source whole =
        new Source(
            entry.name(),
            entry.kind(),
            source.where(),
            new Branched<>(source.name(), group, variants),
            entry.ownSets());
    sources.add(source, whole);
    double present = variants.stream().mapToDouble(variant -> variant.branches().weight()).sum();
    for (BranchWalk.Outcome<Read> outcome : outcomes) {
      noteCatalogUse(
          source, outcome, source.start().weight() * outcome.branches().weight() / present);
    }
    return Optional.of(whole);
  }

  private Optional<Read> read(
      SourceValues fields, List<ListedSource> siblings, JointRuptures joints) {
    if (!fields.isPresent()) {
      return Optional.empty();
    }
    SourceEntry entry = fields.source().entry();
    String group = fields.get(SourceKey.GROUP).map(Value::text).orElse(entry.name());
    if (group.equals("all")) {
      throw new InputException(entry.where(), SourceMessage.GROUP_NAMED_ALL.of());
    }
    if (entry.kind() == Source.Kind.FAULT) {
      return joints
          .read(fields.source(), fields.walk())
          .map(variant -> checked(new Read(group, variant, null), fields));
    }
    if (entry.has(SourceKey.SHAPES)) {
      return SourceTraits.read(fields, context)
          .map(
              traits ->
                  checked(
                      new Read(group, AlternativesReader.read(fields, traits, context), null),
                      fields));
    }
    return SourceTraits.read(fields, context)
        .map(traits -> new AreaReader(fields, traits, context))
        .flatMap(reader -> entry.kind() == Source.Kind.ZONE ? reader.zone(siblings) : reader.grid())
        .map(result -> checked(new Read(group, result.variant(), result.counted()), fields));
  }

  private static Read checked(Read read, SourceValues fields) {
    Plausibility.check(read.variant(), fields);
    return read;
  }

  /** Adds a variant to its entry's rate grid, which is the mean over the branches that it is on. */
  private void noteCatalogUse(
      ListedSource source, BranchWalk.Outcome<Read> outcome, double weight) {
    CatalogRates.Zone counted = outcome.value().counted();
    if (counted == null) {
      return;
    }
    SourceVariant variant = outcome.value().variant();
    eventUse.add(
        source,
        outcome.branches(),
        ((SourceVariant.Area) variant.shape()).share(),
        counted.events());
    double factor =
        counted.annualRate() > 0
            ? weight * variant.occurrence().annualRate() / counted.annualRate()
            : 0;
    Map<MeshCell, Double> rates =
        ratesByEntry.computeIfAbsent(source.entry(), entry -> new HashMap<>());
    counted
        .cells()
        .forEach(
            (cell, region) ->
                rates.merge(
                    cell, factor * region.areaKm2() * counted.density().perKm2(cell), Double::sum));
  }
}
