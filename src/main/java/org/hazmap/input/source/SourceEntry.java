package org.hazmap.input.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.TreeReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Layer;
import org.hazmap.study.Source;
import org.hazmap.text.Names;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;

/**
 * One item of {@code sources}, as written. Its values are resolved per feature by {@link
 * SourceValues}.
 */
public final class SourceEntry {
  private final Section section;
  private final Source.Kind kind;
  private final String name;
  private final Map<String, Node> defaults;
  private final Map<String, BranchSet> sets;
  private final Set<SourceKey> used = EnumSet.copyOf(SourceKey.STRUCTURAL);
  private final Set<SourceKey> overruled = EnumSet.noneOf(SourceKey.class);
  private final Set<String> columnsRead = new HashSet<>();
  private final NearColumns columns = new NearColumns(this, columnsRead);
  private final Map<Message, Set<String>> sourcesByWarning = new LinkedHashMap<>();

  public SourceEntry(Value value, int number, Map<String, BranchSet> shared) {
    section = Value.of("a source", value.node(), value.walk()).section(SourceKey.keys(key -> true));
    kind = section.require("kind").oneOf(Source.Kind.class);
    name = name(section.written().get("name"), number);
    List<String> defaultKeys = SourceKey.keys(key -> !SourceKey.STRUCTURAL.contains(key));
    defaults = section.read("defaults", given -> given.section(defaultKeys).written(), Map.of());
    sets = section.read("logic_tree", tree -> TreeReader.read(tree, shared, false), shared);
    for (SourceKey key : SourceKey.values()) {
      Stream.of(section.written().get(key.key()), defaults.get(key.key()))
          .filter(Objects::nonNull)
          .forEach(
              node -> {
                section.walk().inputs().unreadKeys().strike(node);
                checkAhead(key, node);
              });
    }
    checkCompany();
  }

  /** That of the entry with a number, counted from 1, given what its key {@code name} holds. */
  public static String name(@Nullable Node written, int number) {
    return written instanceof Node.Scalar scalar
            && !scalar.text().isBlank()
            && !scalar.text().startsWith("$")
        ? scalar.text().strip()
        : "sources " + number;
  }

  /** These keys count as used wherever they stand, so one that is not read must be refused. */
  private void checkCompany() {
    if (kind != Source.Kind.FAULT) {
      return;
    }
    if (has(SourceKey.TOGETHER) && !has(SourceKey.PAIR)) {
      section.diagnostics().error(section.error(SourceMessage.TOGETHER_WITHOUT_PAIR.of()));
    }
    for (SourceKey key : List.of(SourceKey.SHAPES, SourceKey.PAIR)) {
      if (has(SourceKey.JOINS) && has(key)) {
        section.diagnostics().error(section.error(SourceMessage.JOINS_WITH_OWN.of(key.key())));
      }
    }
  }

  /** Notes a key that the kind lacks, and any number out of range, on whatever branch it is. */
  private void checkAhead(SourceKey key, Node node) {
    if (!key.isFor(kind)) {
      Message problem = SourceMessage.KEY_OF_OTHER_KIND.of(Value.fold(kind.name()), key.key());
      section.diagnostics().error(new InputException(node.where(), problem));
    } else if (node instanceof Node.Mapping by && by.entries().containsKey("by")) {
      by.entries().entrySet().stream()
          .filter(branch -> !branch.getKey().equals("by"))
          .forEach(branch -> checkAhead(key, branch.getValue()));
    } else if (node instanceof Node.Scalar) {
      Value value = Value.of(key.key(), node, section.walk());
      if (value.isNumber()) {
        section.diagnostics().check(() -> value.number(key.range(kind)));
      }
    }
  }

  public Source.Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public String where() {
    return section.where();
  }

  /** The shared sets and the entry's own. */
  public Map<String, BranchSet> sets() {
    return sets;
  }

  public List<BranchSet> ownSets() {
    return sets.values().stream().filter(set -> !set.shared()).toList();
  }

  public boolean has(SourceKey key) {
    return section.written().containsKey(key.key());
  }

  public boolean hasDefault(SourceKey key) {
    return defaults.containsKey(key.key());
  }

  /** The entry as a section, on the branches of one walk. */
  public Section on(BranchWalk walk) {
    return section.on(walk);
  }

  public @Nullable Node given(SourceKey key) {
    return section.written().get(key.key());
  }

  void asked(SourceKey key) {
    used.add(key);
  }

  /** Notes that a key lost to an alternative that was given earlier in the order. */
  void overruled(SourceKey key) {
    overruled.add(key);
  }

  /** The columns that may have been meant as a key. */
  public NearColumns columns() {
    return columns;
  }

  void readColumn(String field) {
    columnsRead.add(field);
  }

  /** Whether some source of the entry had a use for a key. */
  public boolean uses(SourceKey key) {
    return used.contains(key);
  }

  /** The columns of a layer that are named as a key, and that the entry had no use for. */
  public Set<String> idleColumns(Layer layer) {
    return Arrays.stream(SourceKey.values())
        .filter(
            key ->
                key.isAttribute()
                    && key.isFor(kind)
                    && !used.contains(key)
                    && !overruled.contains(key))
        .flatMap(key -> layer.field(key.key()).stream())
        .filter(
            field ->
                !columnsRead.contains(field)
                    && layer.features().stream()
                        .anyMatch(feature -> feature.text(field).isPresent()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The keys that the entry gives although a column of a layer does too. */
  public List<String> overriddenColumns(Layer layer) {
    return SourceKey.keys(
        key ->
            key.isAttribute()
                && has(key)
                && layer
                    .field(key.key())
                    .filter(field -> !columnsRead.contains(field))
                    .isPresent());
  }

  @Nullable Node byDefault(SourceKey key) {
    return defaults.get(key.key());
  }

  /** The attributes that any value but the rate may come from. */
  public List<String> attributesBesideRate(Layer layer, Set<SourceKey> alsoBeside) {
    Set<String> names = new LinkedHashSet<>();
    for (SourceKey key : SourceKey.values()) {
      if (key != SourceKey.RATE
          && !alsoBeside.contains(key)
          && key != SourceKey.NAME
          && key.isFor(kind)) {
        if (key.isAttribute()) {
          names.add(key.key());
        }
        collectFields(key == SourceKey.DEFAULTS ? null : section.written().get(key.key()), names);
        collectFields(defaults.get(key.key()), names);
      }
    }
    return names.stream().map(layer::field).flatMap(Optional::stream).toList();
  }

  private static void collectFields(@Nullable Node node, Set<String> names) {
    if (node instanceof Node.Scalar scalar && scalar.text().startsWith("$")) {
      names.add(scalar.text().substring(1));
    } else if (node instanceof Node.Mapping mapping) {
      mapping.entries().values().forEach(child -> collectFields(child, names));
    } else if (node instanceof Node.Sequence list) {
      list.items().forEach(child -> collectFields(child, names));
    }
  }

  /** Notes a warning that is given once for the entry, with the number of sources it is about. */
  public void warn(String source, Message warning) {
    sourcesByWarning.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(source);
  }

  /** Gives one warning for each cause, over all the entries that have it. */
  public static void warnOfAll(List<SourceEntry> entries, Diagnostics diagnostics) {
    Map<Message, List<SourceEntry>> byWarning = new LinkedHashMap<>();
    entries.forEach(
        entry ->
            entry
                .sourcesByWarning
                .keySet()
                .forEach(
                    warning ->
                        byWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(entry)));
    byWarning.forEach(
        (warning, some) -> {
          List<String> sources =
              some.stream()
                  .flatMap(entry -> entry.sourcesByWarning.getOrDefault(warning, Set.of()).stream())
                  .toList();
          diagnostics.warn(
              warning
                  .at(some.get(0).where())
                  .noting(
                      SourceMessage.SOURCES_SUCH_AS.of(
                          Wording.count(sources.size(), "source"),
                          Names.listed(some.stream().map(SourceEntry::name).toList()),
                          sources.get(0))));
        });
  }

  /** Warns of the keys that had no effect on any source. */
  public void warnOfIdleKeys() {
    List<String> idle =
        SourceKey.keys(
            key ->
                !used.contains(key)
                    && (has(key) || (byDefault(key) != null && !overruled.contains(key))));
    if (!idle.isEmpty()) {
      section
          .diagnostics()
          .warn(SourceMessage.KEYS_IDLE.of(name, String.join(", ", idle)).at(where()));
    }
  }

  /** Whether its features, or parts, are the segments of one source. */
  public boolean hasSegments() {
    return has(SourceKey.PATTERNS) || has(SourceKey.PAIR);
  }
}
