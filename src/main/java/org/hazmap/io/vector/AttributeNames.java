package org.hazmap.io.vector;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.io.text.ColumnReader;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Unit;

/** A layer's attribute names, found in any letter case or width and with any unit. */
final class AttributeNames {
  private static final int MISSING = -1;
  private static final int AMBIGUOUS = -2;

  private final Path file;
  private final String place;
  private final List<String> names;
  private final List<Heading> headings;
  private final Map<String, Integer> asked = new ConcurrentHashMap<>();
  private final Map<List<String>, Optional<ColumnReader>> readers = new ConcurrentHashMap<>();
  private final int nameIndex;

  AttributeNames(Path file, List<String> names) {
    Limits.require(file, names.size(), Limits.COLUMNS, FileMessage.TOO_MANY_FIELDS);
    this.file = file;
    place = file.toString();
    this.names = List.copyOf(names);
    headings = names.stream().map(Heading::of).toList();
    nameIndex =
        IntStream.of(Heading.DOUBTFUL + 1, Heading.DOUBTFUL)
            .flatMap(
                least -> ColumnNames.spellings("name").stream().mapToInt(name -> find(name, least)))
            .filter(index -> index >= 0)
            .findFirst()
            .orElse(MISSING);
  }

  Path file() {
    return file;
  }

  List<String> names() {
    return names;
  }

  List<Heading> headings() {
    return headings;
  }

  /** The field that names the features, or -1. */
  int nameIndex() {
    return nameIndex;
  }

  /** The index of a field, or -1. A name that fits several fields equally is an error. */
  int index(String name) {
    int index = asked.computeIfAbsent(name, key -> find(key, Heading.DOUBTFUL + 1));
    if (index == AMBIGUOUS) {
      throw new InputException(place, FileMessage.FIELD_TWICE.of(Names.quoted(name)));
    }
    return index == MISSING && name.equals("name") ? nameIndex : index;
  }

  /** A field whose note is not understood, as "Dip (max)", answers only to its whole name. */
  private int find(String name, int leastFit) {
    int exact = names.indexOf(name);
    if (exact >= 0 && exact == names.lastIndexOf(name)) {
      return exact;
    }
    Heading wanted = Heading.of(name);
    Unit unit =
        ColumnNames.unit(wanted.key()).orElse(Objects.requireNonNullElse(wanted.unit(), Unit.NONE));
    int found = MISSING;
    int best = leastFit - 1;
    for (int i = 0; i < headings.size(); i++) {
      int fit = headings.get(i).fit(wanted, unit);
      if (fit >= leastFit && fit >= best) {
        found = fit > best ? i : AMBIGUOUS;
        best = fit;
      }
    }
    return found == MISSING && !name.matches("[a-z0-9_. ()]*") ? underGroup(name) : found;
  }

  /** 上端 under the group 深さ is "深さ 上端", but answers to its own name too. No key is found so. */
  private int underGroup(String name) {
    int[] ending =
        IntStream.range(0, names.size()).filter(i -> names.get(i).endsWith(" " + name)).toArray();
    return ending.length == 1 ? ending[0] : MISSING;
  }

  /** How a field that the layer has is read as a key; nothing if its text is taken as it stands. */
  Optional<ColumnReader> reader(String field, String key) {
    return readers.computeIfAbsent(
        List.of(field, key),
        pair -> {
          Heading heading = headings.get(index(field));
          boolean plainNumber =
              field.equals(key)
                  && heading.unit() != null
                  && !key.equals(heading.written())
                  && index(field) != nameIndex;
          return ColumnNames.unit(key)
              .or(() -> plainNumber ? Optional.of(Unit.NONE) : Optional.empty())
              .map(unit -> new ColumnReader(place, heading, key, unit));
        });
  }
}
