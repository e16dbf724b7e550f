package org.hazmap.catalog;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.text.Table;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Unit;

/** Finds a catalogue table's columns by any of their usual names, with or without a note. */
final class Header {
  static final int ABSENT = -1;

  private final Table table;
  private final List<String> keys;

  Header(Table table) {
    this.table = table;
    keys = table.headings().stream().map(Header::key).toList();
  }

  /** A length or an angle at the end of a name is its unit; a year, as in decimal_year, is not. */
  private static String key(Heading heading) {
    Unit unit = heading.unit();
    boolean measure =
        unit != null
            && (unit.kind() == Unit.Kind.LENGTH
                || unit.kind() == Unit.Kind.ANGLE
                || unit.kind() == Unit.Kind.COORDINATE);
    return Heading.squashed(
        measure && !heading.stem().matches("m|mag.*") ? heading.stem() : heading.key());
  }

  /** The column of the first of these names, set apart by spaces, that the table has. */
  int find(String names) {
    for (String name : names.split(" ", -1)) {
      int[] columns = all(name);
      if (columns.length > 1 && !areInterchangeable(columns)) {
        throw error(
            CatalogMessage.CATALOG_COLUMN_TWICE.of(
                quoted(columns[0]), quoted(columns[columns.length - 1])));
      }
      if (columns.length > 0) {
        return columns[0];
      }
    }
    return ABSENT;
  }

  /** The same times in two zones, as "Time (JST)" and "Time (UTC)". */
  private boolean areInterchangeable(int[] columns) {
    return Arrays.stream(columns)
            .mapToObj(column -> heading(column).clock())
            .filter(clock -> !clock.isEmpty())
            .distinct()
            .count()
        == columns.length;
  }

  /** Every column that has one of these names. */
  int[] all(String names) {
    List<String> wanted = List.of(names.split(" ", -1));
    return IntStream.range(0, keys.size())
        .filter(column -> wanted.contains(keys.get(column)))
        .toArray();
  }

  int require(String names) {
    int column = find(names);
    if (column == ABSENT) {
      throw missing(names.split(" ", -1)[0]);
    }
    return column;
  }

  /** Takes a column, if there is one, for a key, in the unit that the key has. */
  int readAs(int column, String key) {
    if (column != ABSENT) {
      Unit own = Objects.requireNonNullElse(heading(column).unit(), Unit.NONE);
      table.readAs(column, key, ColumnNames.unit(key).orElse(own));
    }
    return column;
  }

  InputException missing(String name) {
    return error(
        CatalogMessage.CATALOG_COLUMN_MISSING.of(
            name,
            table.hasHeader() ? CatalogMessage.HEADER_HAS.of(Names.listed(table.columns())) : ""));
  }

  InputException error(Message problem) {
    return new InputException(table.source().toString(), problem);
  }

  boolean hasAll(String names) {
    return keys.containsAll(List.of(names.split(" ", -1)));
  }

  Heading heading(int column) {
    return table.headings().get(column);
  }

  /** The kind of magnitude that a column's note or name gives, in lower case; or "". */
  String scale(int column) {
    String noted = heading(column).scale();
    String name = keys.get(column).replaceFirst("^mag(nitude)?(?=m)", "");
    if (!noted.isEmpty() || name.matches("m[jwbsl]|mjma")) {
      return noted.isEmpty() ? name.substring(0, 2) : noted;
    }
    return name.matches("(jma|気象庁).+|mag.*jma")
        ? "mj"
        : name.matches("(mt|moment|モーメント).+") ? "mw" : "";
  }

  String quoted(int column) {
    return Names.quoted(table.columns().get(column));
  }

  /** The time zone that the note of one of these columns gives, as "Time (UTC)" does. */
  Optional<ZoneOffset> clock(int... columns) {
    return Arrays.stream(columns)
        .filter(column -> column != ABSENT && !heading(column).clock().isEmpty())
        .mapToObj(
            column ->
                Clocks.parse(heading(column).clock())
                    .orElseThrow(
                        () ->
                            error(
                                CatalogMessage.BAD_TIME_ZONE
                                    .of(quoted(column))
                                    .about("the header"))))
        .findFirst();
  }
}
