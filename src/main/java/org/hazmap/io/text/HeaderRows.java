package org.hazmap.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.io.Limits;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Compass;
import org.hazmap.text.Heading;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/** A header of two or three rows, as one name with its notes for each column. */
final class HeaderRows {
  private static final Pattern VALUE =
      Pattern.compile(
          "(?is)(?:[-+−.約ＮＥnsew]|北緯|東経)? ?\\p{Nd}.*|(?:multi)?(?:point|linestring|polygon)["
              + " zm]*\\(.*|nan");
  private static final Pattern NOTE = Pattern.compile("[(\\[（［][^)\\]）］]*+[)\\]）］]");
  private static final Pattern UNIT_LABEL = Pattern.compile("(?i)[(\\[（]?(?:単位|units?)[)\\]）:：]?");

  private HeaderRows() {}

  /** Whether a cell holds a number, an angle, a date or a shape, and so is no name and no unit. */
  static boolean isValue(String cell) {
    return VALUE.matcher(cell).matches()
        && (cell.length() >= 32 || Numbers.parse(cell).isPresent() || !Heading.isNote(cell));
  }

  static boolean hasValue(CsvRecords.Cells row) {
    return Arrays.stream(row.values()).anyMatch(HeaderRows::isValue);
  }

  /**
   * Whether a row under a header goes on with it: it has a unit or a name where rows have values.
   */
  static boolean continues(
      List<String> header, CsvRecords.Cells row, List<CsvRecords.Cells> below) {
    return !hasValue(row)
        && IntStream.range(0, row.values().length)
            .filter(i -> says(row.at(i)) && !isDirection(row.at(i), at(header, i)))
            .anyMatch(i -> below.stream().anyMatch(other -> isValue(other.at(i))));
  }

  /** Whether a row has two of the usual names of columns, and no value. */
  static boolean namesColumns(CsvRecords.Cells row) {
    return !hasValue(row)
        && Arrays.stream(row.values())
                .limit(Limits.COLUMNS)
                .map(Heading::of)
                .filter(ColumnNames::isKnown)
                .count()
            > 1;
  }

  /** E is a unit under a longitude, and a value anywhere else. */
  private static boolean isDirection(String cell, String above) {
    Heading column = Heading.of(above);
    return Compass.azimuthDeg(cell).isPresent()
        && !ColumnNames.names(column, "lon")
        && !ColumnNames.names(column, "lat");
  }

  private static boolean says(String cell) {
    return cell.codePoints()
            .anyMatch(c -> c == '°' || c == '%' || (c != 'ー' && Character.isLetter(c)))
        && (Heading.isNote(cell)
            || AngleColumns.isPart(cell)
            || ColumnNames.isKnown(Heading.of(cell)));
  }

  /** Whether a row above a header is a part of it, and not a title. */
  static boolean precedes(CsvRecords.Cells row) {
    return !hasValue(row)
        && (row.filled() > 1 || row.at(0).isEmpty())
        && Arrays.stream(row.values()).noneMatch(SkippedRows::mentionsUnit);
  }

  /** Two rows as one. An empty upper cell is taken for the rest of a merged one to its left. */
  static List<String> joined(List<String> upper, List<String> lower) {
    // One column too many is enough for the header to be refused.
    int width = Math.min(Math.max(upper.size(), lower.size()), Limits.COLUMNS + 1);
    List<String> names = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    String group = "";
    for (int i = 0; i < width; i++) {
      String own = at(upper, i);
      String below =
          at(lower, i).equals(own) || UNIT_LABEL.matcher(at(lower, i)).matches()
              ? ""
              : at(lower, i);
      group = own.isEmpty() && !below.isEmpty() ? group : own;
      boolean alone = !own.isEmpty() && (!at(upper, i + 1).isEmpty() || at(lower, i + 1).isEmpty());
      names.add(below.isEmpty() ? own : group.isEmpty() ? below : joined(group, below, alone));
      groups.add(
          below.isEmpty() || isNote(group, below)
              ? ""
              : NOTE.matcher(group).replaceAll("").strip());
    }
    return IntStream.range(0, width)
        .mapToObj(
            i ->
                Collections.frequency(names, names.get(i)) > 1
                    ? (groups.get(i) + " " + names.get(i)).strip()
                    : names.get(i))
        .toList();
  }

  private static String joined(String upper, String lower, boolean alone) {
    if (isNote(upper, lower)) {
      return upper + " " + (NOTE.matcher(lower).lookingAt() ? lower : "(" + lower + ")");
    }
    Heading above = Heading.of(upper);
    Heading below = Heading.of(lower);
    String both = upper + " " + lower;
    if (ColumnNames.isKnown(Heading.of(both))) {
      return both;
    }
    if (ColumnNames.isKnown(above) && !ColumnNames.isKnown(below)) {
      // The same name in another language, or one of several kinds of it.
      return alone ? upper + notes(below, above) : both;
    }
    return lower + notes(above, below);
  }

  /** Under 震源, M is a magnitude and 年 a year; under a length or an interval they are units. */
  private static boolean isNote(String upper, String lower) {
    if (NOTE.matcher(lower).matches()) {
      return true;
    }
    Heading above = Heading.of(upper);
    if (AngleColumns.isPart(lower)
        && (ColumnNames.names(above, "lon") || ColumnNames.names(above, "lat"))) {
      return true;
    }
    if (lower.matches("[MＭ]|M[jwJW]")) {
      return lower.length() > 1
          && Stream.of("mag", "mmax", "mmin").anyMatch(key -> ColumnNames.nearlyNames(above, key));
    }
    if (lower.matches("(?i)[年秒]|year|sec(ond)?|東経|北緯")) {
      return !above.key().matches(".*(日時|時刻|月日|震時|date|time|位置|座標|震央|震源)");
    }
    return Heading.isNote(lower);
  }

  /** The notes of one cell that also hold for another, to be appended to it. */
  private static String notes(Heading from, Heading to) {
    Unit unit = from.unit();
    boolean fits =
        unit != null
            && to.unit() == null
            && ColumnNames.unit(to.key())
                .map(unit::convertsTo)
                .orElse(!ColumnNames.names(to, "name"));
    return Stream.of(
            fits && unit != null ? unit.label() : "",
            to.crs().isEmpty() ? from.crs() : "",
            to.clock().isEmpty() ? from.clock() : "",
            to.scale().isEmpty() ? from.scale() : "",
            from.sexagesimal() ? "dms" : "")
        .filter(note -> !note.isEmpty())
        .map(note -> " (" + note + ")")
        .collect(Collectors.joining());
  }

  private static String at(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
