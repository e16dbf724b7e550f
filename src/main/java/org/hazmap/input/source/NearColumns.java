package org.hazmap.input.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.io.vector.Layer;
import org.hazmap.study.Source;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns of an entry's layer that are not read, but nearly name a key that it lacked.
 */
public final class NearColumns {
  /** Without these a source is still computed, but differently. */
  private static final Set<SourceKey> TELLING =
      EnumSet.of(SourceKey.DIP_DIR, SourceKey.STRIKE, SourceKey.LAST, SourceKey.ELAPSED);

  private final SourceEntry entry;
  private final Set<String> columnsRead;
  private final Map<List<Object>, Optional<Message>> hints = new HashMap<>();
  private final Set<SourceKey> lacked = EnumSet.noneOf(SourceKey.class);
  private final Set<SourceKey> defaulted = EnumSet.noneOf(SourceKey.class);

  NearColumns(SourceEntry entry, Set<String> columnsRead) {
    this.entry = entry;
    this.columnsRead = columnsRead;
  }

  /** Notes that a source had no value of its own for a key, and whether a default stood in. */
  void lacked(SourceKey key, boolean tookDefault) {
    lacked.add(key);
    if (tookDefault || TELLING.contains(key)) {
      defaulted.add(key);
    }
  }

  /** A warning for each such column. */
  public List<Message> warnings(Layer layer) {
    List<Heading> unread = unread(layer);
    return lacked.stream()
        .flatMap(
            key ->
                near(layer, unread, key, defaulted.contains(key))
                    .map(
                        column ->
                            TableMessage.COLUMN_NEARLY_KEY
                                .of(Names.quoted(column), key.key(), Names.shortened(column))
                                .at(layer.file())))
        .toList();
  }

  /** The key that a column may be meant as: of several, the one that it names most fully. */
  public static Optional<String> meant(Heading column, Source.Kind kind) {
    List<String> keys =
        SourceKey.keys(
            key ->
                key.isAttribute()
                    && key.isFor(kind)
                    && (!key.range().equals(Range.ANY)
                        || TELLING.contains(key)
                        || key == SourceKey.ACTIVITY));
    return keys.stream()
        .filter(key -> ColumnNames.nearlyNames(column, key))
        .max(
            Comparator.comparing((String key) -> ColumnNames.misspells(column, key))
                .thenComparing(
                    key ->
                        Heading.squashed(column.key()).startsWith(Heading.squashed(key))
                            ? key.length()
                            : 0));
  }

  /** A remedy for a source that has none of some keys. */
  Optional<Message> hint(@Nullable Layer layer, SourceKey... keys) {
    return layer == null
        ? Optional.empty()
        : hints.computeIfAbsent(
            List.of(layer, List.of(keys)),
            asked ->
                Arrays.stream(keys)
                    .flatMap(
                        key ->
                            near(layer, unread(layer), key, true)
                                .map(
                                    column ->
                                        TableMessage.PERHAPS_COLUMN.of(
                                            Names.quoted(column),
                                            key.key(),
                                            Names.shortened(column))))
                    .findFirst());
  }

  private List<Heading> unread(Layer layer) {
    Set<String> read = new HashSet<>(columnsRead);
    SourceKey.attributes(entry.kind()).forEach(key -> layer.field(key).ifPresent(read::add));
    List<String> keys = SourceKey.keys(key -> true);
    return layer.headings().stream()
        .filter(heading -> !read.contains(heading.written()) && !keys.contains(heading.written()))
        .filter(
            heading ->
                layer.fields().indexOf(heading.written())
                    == layer.fields().lastIndexOf(heading.written()))
        .toList();
  }

  private Stream<String> near(Layer layer, List<Heading> unread, SourceKey key, boolean loosely) {
    if (!key.isAttribute()
        || !key.isFor(entry.kind())
        || entry.has(key)
        || layer.field(key.key()).isPresent()) {
      return Stream.empty();
    }
    boolean numeric = !key.range().equals(Range.ANY);
    return unread.stream()
        .filter(
            heading ->
                (loosely && (numeric || TELLING.contains(key)))
                    ? ColumnNames.nearlyNames(heading, key.key())
                    : ColumnNames.misspells(heading, key.key()))
        .map(Heading::written)
        .filter(
            column ->
                layer.features().stream()
                    .flatMap(feature -> feature.written(column).stream())
                    .anyMatch(cell -> !numeric || cell.chars().anyMatch(Character::isDigit)))
        .limit(1);
  }
}
