package org.hazmap.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.area.GridReader;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.study.Source;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.jspecify.annotations.Nullable;

/** Lists the sources of an entry: one for each feature of its layer, or one that is inline. */
final class SourceListing {
  private SourceListing() {}

  /** A list for each layer that the entry reads on some branch. */
  static List<List<ListedSource>> of(
      SourceEntry entry, ModelFiles inputs, Map<String, BranchSet> shared) {
    return BranchWalk.explore(
            inputs, shared, Branches.NONE, entry.where(), walk -> Optional.of(layer(entry, walk)))
        .stream()
        .map(
            outcome ->
                of(
                    entry,
                    outcome.branches(),
                    outcome.value().orElse(null),
                    BranchWalk.none(inputs)))
        .toList();
  }

  private static Optional<Layer> layer(SourceEntry entry, BranchWalk walk) {
    Section section = entry.on(walk);
    Optional<Value> file = section.get("file");
    boolean inline =
        Stream.of(SourceKey.TRACE, SourceKey.POLYGON, SourceKey.PARTS, SourceKey.JOINS)
                .anyMatch(entry::has)
            || (entry.hasSegments() && entry.has(SourceKey.SHAPES));
    if (file.isPresent() && inline) {
      throw section.error(SourceMessage.FILE_AND_GEOMETRY.of());
    }
    if (file.isEmpty() && entry.kind() == Source.Kind.GRID) {
      throw section.error(SourceMessage.GRID_WITHOUT_FILE.of());
    }
    if (file.isPresent()
        && !(entry.kind() == Source.Kind.GRID && GridReader.isRaster(file.get().file()))) {
      return Optional.of(LayerReader.read(section));
    }
    for (String key : LayerReader.KEYS) {
      if (!key.equals("file") && section.written().containsKey(key)) {
        throw section.error(SourceMessage.LAYER_KEY_WITHOUT_LAYER.of(key));
      }
    }
    return Optional.empty();
  }

  private static List<ListedSource> of(
      SourceEntry entry, Branches start, @Nullable Layer layer, BranchWalk plain) {
    if (layer == null || entry.hasSegments()) {
      return List.of(
          new ListedSource(
              entry, start, layer, layer == null ? List.of() : layer.features(), entry.name()));
    }
    Collection<List<Feature>> groups =
        entry.kind() == Source.Kind.GRID
            ? alike(entry, layer, plain.inputs())
            : layer.features().stream().map(List::of).toList();
    List<ListedSource> listed = new ArrayList<>();
    for (List<Feature> features : groups) {
      String numbered =
          groups.size() == 1 || entry.kind() == Source.Kind.GRID
              ? entry.name()
              : entry.name() + " " + features.get(0).number();
      ListedSource unnamed = new ListedSource(entry, start, layer, features, numbered);
      String name =
          entry.kind() == Source.Kind.GRID ? numbered : name(unnamed, plain).orElse(numbered);
      listed.add(new ListedSource(entry, start, layer, features, name));
    }
    return listed;
  }

  private static Optional<String> name(ListedSource source, BranchWalk plain) {
    boolean byField =
        source.entry().given(SourceKey.NAME) instanceof Node.Scalar scalar
            && scalar.text().startsWith("$");
    return byField
        ? source.fields(plain).get(SourceKey.NAME).map(Value::text)
        : source.features().get(0).name();
  }

  /** The rows of a grid, gathered into parts that differ in nothing but what a point can carry. */
  private static Collection<List<Feature>> alike(SourceEntry entry, Layer layer, ModelFiles files) {
    List<String> fields =
        entry.attributesBesideRate(layer, GridReader.ownKeys(entry, layer, files));
    if (fields.isEmpty()) {
      return List.of(layer.features());
    }
    Map<List<Optional<String>>, List<Feature>> groups = new LinkedHashMap<>();
    for (Feature row : layer.features()) {
      groups
          .computeIfAbsent(fields.stream().map(row::text).toList(), key -> new ArrayList<>())
          .add(row);
    }
    return groups.values();
  }
}
