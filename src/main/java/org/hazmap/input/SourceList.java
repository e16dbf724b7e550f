package org.hazmap.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Branched;
import org.hazmap.tree.Variant;

/**
 * The sources read so far. Where branches pick an entry's layer, features of one name are one
 * source, so that its share of the hazard is not split among its alternatives.
 */
final class SourceList {
  private final List<Source> sources = new ArrayList<>();
  private final Map<Identity, Integer> indices = new HashMap<>();
  private final Map<List<?>, Integer> namesakes = new HashMap<>();

  /** The ordinal keeps apart the features that share a name within one layer. */
  private record Identity(SourceEntry entry, String name, String group, int ordinal) {}

  void add(ListedSource listed, Source source) {
    SourceEntry entry = listed.entry();
    String group = source.tree().group();
    int ordinal = namesakes.merge(List.of(entry, listed.start(), source.name()), 1, Integer::sum);
    Integer index =
        indices.putIfAbsent(new Identity(entry, source.name(), group, ordinal), sources.size());
    if (index == null) {
      sources.add(source);
      return;
    }
    Source first = sources.get(index);
    List<Variant<SourceVariant>> variants = new ArrayList<>(first.tree().variants());
    variants.addAll(source.tree().variants());
    Branched<SourceVariant> tree = new Branched<>(first.name(), group, List.copyOf(variants));
    sources.set(
        index, new Source(first.entry(), first.kind(), first.where(), tree, first.ownSets()));
  }

  List<Source> toList() {
    return List.copyOf(sources);
  }
}
