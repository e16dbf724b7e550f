package org.hazmap.catalog;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.io.text.ListLines;
import org.hazmap.text.Cells;
import org.hazmap.text.Numbers;

/** JMA's daily list of hypocentres (震源リスト), as it is copied from its page or saved with it. */
final class JmaList {
  private static final String DATE = "(\\d{4}) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?):(\\d\\d)";
  private static final Pattern DATED = Pattern.compile(DATE);
  private static final String ANGLE = "(\\d{1,3}) ?° ?(\\d\\d?(?:\\.\\d{1,6})?) ?['′’]";
  private static final Pattern ROW =
      Pattern.compile(
          DATE
              + "[ :]+(\\d\\d?(?:\\.\\d{1,6})?) +"
              + ANGLE
              + "([ns]) +"
              + ANGLE
              + "([ew]) +(\\d{1,3}(?:\\.\\d)?|-)\\*? +(-?\\d\\.\\d|-)[a-z]?(?: .*)?");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  private JmaList() {}

  static boolean recognises(String head) {
    return head.lines()
        .anyMatch(
            line ->
                line.length() < 500
                    && line.indexOf(':') > 0
                    && (line.indexOf('°') > 0 || line.indexOf('゜') > 0 || line.contains("&deg;"))
                    && ROW.matcher(plain(line)).matches());
  }

  private static String plain(String line) {
    return Cells.fold(
        TAG.matcher(line)
            .replaceAll("")
            .replace("&deg;", "°")
            .replace("&#39;", "'")
            .replace('゜', '°')
            .replace('\t', ' ')
            .replaceFirst("^\"", ""));
  }

  /**
   * Lines that start with no date are the page's headings, which recur in lists of several days.
   */
  static EventFile read(ListLines text, EventCollector collector) throws IOException {
    collector.useClock(Clocks.JST);
    for (String line = text.next(); line != null; line = text.next()) {
      String row = plain(line);
      if (DATED.matcher(row).lookingAt() || (row.contains("°") && row.contains("'n"))) {
        collector.read(text.number(), () -> values(row));
      }
    }
    return collector.finish("JMA daily list", 1);
  }

  private static EventCollector.Row values(String text) {
    Matcher row = ROW.matcher(text);
    if (!row.matches() || number(row, 8) > 60 || number(row, 11) > 60) {
      throw new BadRow(CatalogMessage.NOT_JMA_LIST_ROW.of());
    }
    return new EventCollector.Row(
        Stamp.day(whole(row, 1), whole(row, 2), whole(row, 3))
            .at(whole(row, 4), whole(row, 5), number(row, 6), null),
        (row.group(12).equals("e") ? 1 : -1) * (number(row, 10) + number(row, 11) / 60),
        (row.group(9).equals("n") ? 1 : -1) * (number(row, 7) + number(row, 8) / 60),
        number(row, 13),
        number(row, 14),
        "mj");
  }

  private static int whole(Matcher row, int group) {
    return Integer.parseInt(row.group(group));
  }

  private static double number(Matcher row, int group) {
    return Numbers.parse(row.group(group)).orElse(Double.NaN);
  }
}
