package org.hazmap.input;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.Shapes;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Layer;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.text.Names;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Variant;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Warns of whatever the model gives that no computation takes. */
final class UnusedInputs {
  private final Section root;
  private final List<Source> sources;
  private final List<ListedSource> listed;
  private final Diagnostics diagnostics;

  UnusedInputs(Section root, List<Source> sources, List<ListedSource> listed) {
    this.root = root;
    this.sources = sources;
    this.listed = listed;
    diagnostics = root.diagnostics();
  }

  void warn(ModelContext context, boolean hasSites) {
    Set<BranchSet> used = usedSets();
    Stream<BranchSet> own =
        listed.stream()
            .map(ListedSource::entry)
            .distinct()
            .flatMap(entry -> entry.ownSets().stream());
    List<String> idle =
        Stream.concat(context.shared().values().stream(), own)
            .filter(set -> !used.contains(set))
            .map(BranchSet::name)
            .distinct()
            .toList();
    if (!idle.isEmpty()) {
      diagnostics.warn(
          ModelMessage.SETS_UNUSED
              .of(Names.listed(idle))
              .at(
                  root.written()
                      .getOrDefault("logic_tree", new Node.Scalar(root.where(), ""))
                      .where()));
    }
    for (String name : List.of("hazard", "displacement")) {
      if (root.written().get(name) instanceof Node.Mapping section) {
        warnOfPlan(section.entries(), used.isEmpty() && idle.isEmpty(), hasSites);
      }
    }
    warnOfRegions();
    // A model of displacement alone may share its layers and parts with one of shaking.
    if (context.shaking()) {
      warnOfColumns();
    }
    root.walk()
        .inputs()
        .unreadKeys()
        .warn(context.shaking() ? Set.of("the model") : Set.of("the model", "parts"), diagnostics);
  }

  /** The sets that a variant took a branch of, and those that their weights depend on. */
  private Set<BranchSet> usedSets() {
    Set<BranchSet> used = new HashSet<>();
    sources.forEach(
        source ->
            source.tree().variants().forEach(variant -> used.addAll(variant.branches().sets())));
    return used;
  }

  private void warnOfPlan(Map<String, Node> keys, boolean treeless, boolean hasSites) {
    keys.forEach(
        (key, node) -> {
          boolean empty =
              node instanceof Node.Sequence list
                  ? list.items().isEmpty()
                  : node instanceof Node.Scalar scalar && scalar.text().isBlank();
          Message warning =
              switch (Value.fold(key)) {
                case "fractiles" -> treeless ? ModelMessage.FRACTILES_WITHOUT_TREE.of() : null;
                case "design_spectra", "disaggregate" ->
                    hasSites ? null : ModelMessage.NEEDS_SITES.of().about(key);
                case "start" ->
                    listed.stream()
                            .anyMatch(
                                source ->
                                    source.entry().uses(SourceKey.LAST)
                                        || source.entry().uses(SourceKey.ELAPSED))
                        ? null
                        : ModelMessage.START_UNUSED.of();
                default -> null;
              };
          if (warning != null && !empty) {
            diagnostics.warn(warning.at(node.where()));
          }
        });
  }

  private void warnOfRegions() {
    Map<List<Object>, Boolean> heldByRegion = new LinkedHashMap<>();
    for (Source source : sources) {
      for (Variant<SourceVariant> variant : source.tree().variants()) {
        Shaking shaking = variant.value().shaking();
        if (shaking == null) {
          continue;
        }
        for (Geometry area : shaking.motion().regionAreas()) {
          heldByRegion.compute(
              List.of(shaking.motion().name(), area),
              (key, held) -> Objects.equals(held, true) || mayHold(area, variant.value().shape()));
        }
      }
    }
    heldByRegion.forEach(
        (region, held) -> {
          if (!held) {
            diagnostics.warn(
                ModelMessage.REGION_HOLDS_NOTHING.of(region.get(0)).at("ground_motion"));
          }
        });
  }

  private static boolean mayHold(Geometry area, SourceVariant.Shape shape) {
    Envelope box = shape.geometry().getEnvelopeInternal();
    if (shape instanceof SourceVariant.Fault fault && fault.surface() != null) {
      box.expandToInclude(fault.surface().projection().getEnvelopeInternal());
    }
    return box.isNull() || area.intersects(Shapes.FACTORY.toGeometry(box));
  }

  /** A column is in use if any entry that reads its file has a use for it. */
  private void warnOfColumns() {
    Map<Path, Set<String>> idleByFile = new LinkedHashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (ListedSource source : listed) {
      Layer layer = source.layer();
      SourceEntry entry = source.entry();
      if (layer != null && seen.add(List.of(entry, layer))) {
        entry.columns().warnings(layer).forEach(diagnostics::warn);
        Set<String> idle = entry.idleColumns(layer);
        idleByFile.computeIfAbsent(layer.file(), file -> idle).retainAll(idle);
        entry
            .overriddenColumns(layer)
            .forEach(
                key ->
                    diagnostics.assume(
                        SourceMessage.COLUMN_OVERRIDDEN.of(entry.name()).about(key)));
      }
    }
    idleByFile.forEach(
        (file, idle) -> {
          if (!idle.isEmpty()) {
            diagnostics.warn(SourceMessage.COLUMNS_IDLE.of(idle).at(file));
          }
        });
  }
}
