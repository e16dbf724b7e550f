package org.hazmap.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/** Finds the columns that hold the minutes and seconds of a longitude or a latitude. */
final class AngleColumns {
  static final int NONE = -1;

  /** The words for degrees, minutes and seconds. */
  private static final List<String> PARTS =
      List.of(
          "度|°|d|deg|degrees?",
          "分|['′’]|m|min|mins|minutes?|arcmin",
          "秒|[\"”]|′′|''|s|sec|secs|seconds?|arcsec");

  private static final Pattern MARKS = Pattern.compile("[\\s_.,()\\[\\]-]");

  /** A table may give its positions on several datums, but hardly on more than this. */
  private static final int MOST_PAIRS = 8;

  private static final Pattern FRACTION = Pattern.compile("[.,．]0*+[1-9１-９]");

  private final List<Heading> headings;
  private final List<CsvRecords.Cells> sample;
  private final int[][] parts;
  private final int[] sides;

  AngleColumns(List<String> header, List<CsvRecords.Cells> sample) {
    this.sample = sample;
    headings = new ArrayList<>();
    for (String name : header) {
      headings.add(Heading.of(name));
    }
    parts = new int[header.size()][0];
    sides = new int[header.size()];
    find("lon");
    find("lat");
    for (int i = 0; i < sides.length; i++) {
      sides[i] = findSide(i);
    }
  }

  /** The headings, in which a column of minutes or seconds no longer answers to lon or lat. */
  List<Heading> headings() {
    return List.copyOf(headings);
  }

  /** The columns of minutes and seconds that go with a column; none, as a rule. */
  int[] parts(int column) {
    return parts[column];
  }

  /** The column that says N or S, or E or W, of a column; or {@link #NONE}. */
  int side(int column) {
    return sides[column];
  }

  private int findSide(int column) {
    int next = column + parts[column].length + 1;
    String sides =
        ColumnNames.names(headings.get(column), "lat")
            ? "n/?s"
            : ColumnNames.names(headings.get(column), "lon") ? "e/?w" : "";
    return !sides.isEmpty()
            && next < headings.size()
            && words(headings.get(next)).matches("(l[ao][tn])?(" + sides + "|hem.*)")
        ? next
        : NONE;
  }

  /**
   * Whether whole degrees are each followed by a column that, whatever its name, could be minutes.
   */
  boolean mayLoseMinutes(int east, int north) {
    return Math.abs(east - north) > 1 && mayLoseMinutes(east) && mayLoseMinutes(north);
  }

  private boolean mayLoseMinutes(int column) {
    return parts[column].length == 0
        && !sample.isEmpty()
        && isWhole(column)
        && sample.stream()
            .allMatch(
                row ->
                    Numbers.parse(row.at(column)).isPresent()
                        && Math.abs(Numbers.parse(row.at(column + 1)).orElse(-1) - 30) <= 30);
  }

  static boolean isPart(String cell) {
    return MARKS.matcher(Names.folded(cell)).replaceAll("").matches(String.join("|", PARTS));
  }

  private void find(String axis) {
    String name = "(?:" + String.join("|", ColumnNames.spellings(axis)) + ")";
    // Beside lat_max, lat_min is a least latitude.
    for (Heading heading : headings) {
      if (heading.key().endsWith("max") && words(heading).matches(name + "max")) {
        return;
      }
    }
    Pattern degrees = Pattern.compile(name + "(?:" + PARTS.get(0) + ")*[ne]?");
    int found = 0;
    for (int i = 0; i < headings.size() && found < MOST_PAIRS; i++) {
      if (!degrees.matcher(words(headings.get(i))).matches()) {
        continue;
      }
      found++;
      int minutes = part(i, i + 1, name, 1);
      if (minutes != NONE) {
        int seconds = part(i, minutes + 1, name, 2);
        parts[i] = seconds == NONE ? new int[] {minutes} : new int[] {minutes, seconds};
        headings.set(i, headings.get(i).named(axis));
        for (int part = 0; part < parts[i].length; part++) {
          int column = parts[i][part];
          headings.set(
              column,
              headings.get(column).named((part == 0 ? "minutes of " : "seconds of ") + axis));
        }
      }
    }
  }

  /** The next column, if it is headed "分" or not at all, or else any that is headed "緯度(分)". */
  private int part(int degrees, int next, String name, int rank) {
    String part = "(?:" + PARTS.get(rank) + ")";
    String beside = next < headings.size() ? words(headings.get(next)) : "none";
    String bare = next < headings.size() ? bare(headings.get(next)) : "none";
    if (beside.matches(name + "(?:度|deg)?" + part)) {
      return next;
    }
    if (bare.matches(part + "?")
        && followsBoth(bare, rank)
        && isWhole(degrees)
        && holdsSixtieths(next)) {
      return next;
    }
    boolean whole = isWhole(degrees);
    for (int i = 0; whole && i < headings.size(); i++) {
      if (words(headings.get(i)).matches(name + part)) {
        return i;
      }
    }
    return NONE;
  }

  /** After only one of lon and lat, "min" or "M" is a least value or a magnitude. */
  private boolean followsBoth(String word, int places) {
    return Stream.of("lon", "lat")
        .allMatch(
            axis ->
                IntStream.range(places, headings.size())
                    .anyMatch(
                        i ->
                            ColumnNames.names(headings.get(i - places), axis)
                                && bare(headings.get(i)).equals(word)));
  }

  private static String bare(Heading heading) {
    // Programs number the second of two columns of one name.
    return StringUtils.stripEnd(
        MARKS.matcher(Names.folded(heading.written())).replaceAll(""), "12");
  }

  private boolean isWhole(int column) {
    for (CsvRecords.Cells row : sample) {
      if (FRACTION.matcher(row.at(column)).find()) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsSixtieths(int column) {
    return sample.stream().anyMatch(row -> HeaderRows.isValue(row.at(column)));
  }

  /** A header's name and notes run together, but for any datum. */
  private static String words(Heading heading) {
    Unit unit = heading.unit();
    String note = unit == null || heading.endsWithUnit() ? "" : unit.label();
    return MARKS.matcher(heading.key() + note + String.join("", heading.remarks())).replaceAll("");
  }
}
