package org.hazmap.catalog;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.text.Table;
import org.hazmap.text.Names;

/** Finds a catalogue table's columns by any of their usual names, with or without a unit. */
final class Header {
  static final int ABSENT = -1;

  private static final Pattern NOTE = Pattern.compile("[(\\[].*|(?<=depth)/.*");
  private static final Pattern CLOCK =
      Pattern.compile("(?<![a-z])(?:utc|gmt|jst)(?:[+-][\\d:]+)?(?![a-z])|世界時|日本時間");
  private static final Pattern METRES = Pattern.compile("[(\\[/_ ](?:m|meters?|metres?)[)\\]]?$");

  private final Table table;
  private final List<String> keys;

  Header(Table table) {
    this.table = table;
    keys = table.columns().stream().map(Header::key).toList();
  }

  private static String key(String name) {
    String bare = CLOCK.matcher(NOTE.matcher(Cells.fold(name)).replaceFirst("")).replaceAll("");
    return bare.replaceAll("[-_ .#/]", "");
  }

  /** The column of the first of these names, set apart by spaces, that the table has. */
  int find(String names) {
    for (String name : names.split(" ", -1)) {
      int column = keys.indexOf(name);
      if (column != keys.lastIndexOf(name)) {
        throw error(
            CatalogMessage.CATALOG_COLUMN_TWICE.of(quoted(column), quoted(keys.lastIndexOf(name))));
      }
      if (column >= 0) {
        return column;
      }
    }
    return ABSENT;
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

  InputException missing(String name) {
    return error(
        CatalogMessage.CATALOG_COLUMN_MISSING.of(
            name,
            table.hasHeader() ? CatalogMessage.HEADER_HAS.of(Names.listed(table.columns())) : ""));
  }

  InputException error(Message problem) {
    return new InputException(table.file().toString(), problem);
  }

  boolean hasAll(String names) {
    return keys.containsAll(List.of(names.split(" ", -1)));
  }

  String name(int column) {
    return column == ABSENT ? "" : Cells.fold(table.columns().get(column));
  }

  String quoted(int column) {
    return Names.quoted(table.columns().get(column));
  }

  boolean isInMetres(int column) {
    return METRES.matcher(name(column)).find();
  }

  /** The time zone that the name of one of these columns gives, as "Time (UTC)" does. */
  Optional<ZoneOffset> clock(int... columns) {
    return Arrays.stream(columns)
        .mapToObj(column -> CLOCK.matcher(name(column)))
        .filter(Matcher::find)
        .flatMap(found -> Clocks.parse(found.group()).stream())
        .findFirst();
  }
}
