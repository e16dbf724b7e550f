package org.hazmap.catalog;

import java.util.Iterator;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.text.Names;

/**
 * JMA's 96-column hypocentre records, alone or among the station records of an intensity file. The
 * fields used lie before the region name, so they sit alike in every encoding.
 */
final class JmaRecords {
  private static final Pattern START = Pattern.compile("\\s*[A-Z]\\d{4}[\\d ]{12}[\\d -]{27}");
  private static final Pattern STATION = Pattern.compile("\\d{7}");
  private static final int LAST_USED_COLUMN = 61;

  private final String record;

  private JmaRecords(String line) {
    record = line + " ".repeat(Math.max(0, LAST_USED_COLUMN - line.length()));
  }

  static boolean recognises(String head) {
    return START.matcher(head).lookingAt();
  }

  static EventFile read(String text, EventCollector collector) {
    collector.useClock(Clocks.JST);
    boolean hasStations = text.lines().anyMatch(line -> STATION.matcher(line).lookingAt());
    boolean afterHypocentre = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (STATION.matcher(line).lookingAt()) {
        afterHypocentre = false;
      } else if (!line.isBlank() && !line.equals("\u001a")) {
        JmaRecords row = new JmaRecords(line);
        boolean adoptable = line.charAt(0) == 'A';
        if (hasStations && afterHypocentre && adoptable) {
          collector.remark(Remark.OTHER_SOLUTION, number);
        } else if ("345".contains(row.field(61, 61))) {
          collector.remark(Remark.NOT_AN_EARTHQUAKE, number);
        } else {
          collector.read(number, () -> row.values(line.length()));
        }
        afterHypocentre = adoptable;
      }
    }
    return collector.finish("JMA 96-column records", 1);
  }

  private EventCollector.Row values(int length) {
    if (length < 52 || length > 110 || !Character.isUpperCase(record.charAt(0))) {
      throw new BadRow(CatalogMessage.NOT_JMA_RECORD.of());
    }
    Stamp stamp =
        Stamp.day(whole(2, 5), whole(6, 7), whole(8, 9))
            .at(whole(10, 11), whole(12, 13), hundredths(14, 17), null);
    // Quality 8 marks an event that was not located: its place is a station's.
    boolean located = !field(60, 60).equals("8");
    int magColumn = field(53, 54).isBlank() ? 56 : 53;
    return new EventCollector.Row(
        stamp,
        located ? degrees(33, 36) : Double.NaN,
        degrees(22, 24),
        field(45, 49).isBlank() ? Double.NaN : hundredths(45, 49),
        magnitude(magColumn),
        switch (record.charAt(magColumn + 1)) {
          case 'J', 'D', 'd', 'V', 'v' -> "mj";
          case 'W' -> "mw";
          case 'B' -> "mb";
          case 'S' -> "ms";
          default -> "";
        });
  }

  /** Whole degrees in these columns, and hundredths of a minute in the next four. */
  private double degrees(int first, int last) {
    if (field(first, last).isBlank()) {
      return Double.NaN;
    }
    double minutes = hundredths(last + 1, last + 4);
    if (minutes < 0 || minutes > 60) {
      throw misread(last + 1, last + 4);
    }
    double size = Math.abs(whole(first, last)) + minutes / 60;
    return field(first, last).contains("-") ? -size : size;
  }

  /** Tenths. Below zero, -1 to -9 are -0.1 to -0.9, and A0, B0 and C0 are -1, -2 and -3. */
  private double magnitude(int column) {
    int belowZero = "ABC".indexOf(record.charAt(column - 1)) + 1;
    if (belowZero > 0) {
      return -(10 * belowZero + whole(column + 1, column + 1)) / 10.0;
    }
    return field(column, column + 1).isBlank() ? Double.NaN : scaled(column, column + 1) / 10.0;
  }

  private double hundredths(int first, int last) {
    return scaled(first, last) / 100.0;
  }

  /** A number with an implied point, whose trailing blanks are decimals that were not found. */
  private int scaled(int first, int last) {
    String text = field(first, last);
    return whole(first, last) * (int) Math.pow(10, text.length() - text.stripTrailing().length());
  }

  private int whole(int first, int last) {
    String digits = field(first, last).replace(" ", "");
    try {
      return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      throw misread(first, last);
    }
  }

  private String field(int first, int last) {
    return record.substring(first - 1, last);
  }

  private BadRow misread(int first, int last) {
    return new BadRow(
        CatalogMessage.JMA_COLUMN_SHIFTED.of(first, last, Names.quoted(field(first, last))));
  }
}
