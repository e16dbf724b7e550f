package org.hazmap.catalog;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.io.text.ListLines;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.text.Cells;
import org.hazmap.text.Numbers;

/** The ISC Bulletin's CSV: a preamble, a row for each event with any number of magnitudes, STOP. */
final class IscBulletin {
  private static final Pattern HEADER =
      Pattern.compile("(?m)^[ \"#]*+EVENTID[ \"]*+[,;\\t][^\\n]{0,200}DEPFIX[^\\n]{0,80}MAG");

  private final List<String> names;
  private final Optional<MagnitudeScale> scale;
  private final TimeParser times = new TimeParser(Stream::empty);

  /** Where the magnitudes start, each as author, type and value. */
  private final int firstMag;

  private IscBulletin(String header, Optional<MagnitudeScale> scale) {
    names = cells(header);
    this.scale = scale;
    firstMag = names.indexOf("depfix") + 1;
  }

  static boolean recognises(String head) {
    return HEADER.matcher(head).find();
  }

  static EventFile read(ListLines text, Optional<MagnitudeScale> scale, EventCollector collector)
      throws IOException {
    collector.useClock(ZoneOffset.UTC);
    IscBulletin bulletin = null;
    for (String line = text.next(); line != null; line = text.next()) {
      int number = text.number();
      List<String> cells = cells(line);
      if (recognises(line)) {
        bulletin = new IscBulletin(line, scale);
      } else if (cells.get(0).equals("stop")) {
        // A list of agencies follows, and perhaps the answer to another search.
        bulletin = null;
      } else if (bulletin != null && !String.join("", cells).isEmpty()) {
        IscBulletin columns = bulletin;
        int type = columns.names.indexOf("type");
        if (collector.admits(number, type < columns.firstMag ? at(cells, type) : "", "")) {
          collector.read(number, () -> columns.values(cells));
        }
      }
    }
    if (bulletin != null) {
      collector.warn(CatalogMessage.ISC_WITHOUT_STOP.of());
    }
    return collector.finish("ISC Bulletin CSV", 1);
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.replace("\"", "").split(line.contains(";") ? ";" : "[,\t]", -1))
        .map(Cells::fold)
        .toList();
  }

  private static String at(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private EventCollector.Row values(List<String> cells) {
    if (cells.size() <= names.indexOf("lon")
        || !names.containsAll(List.of("date", "time", "lat", "lon", "depth", "depfix"))) {
      throw new BadRow(CatalogMessage.NOT_ISC_ROW.of());
    }
    int[] listed =
        IntStream.iterate(firstMag, i -> i < cells.size(), i -> i + 3)
            .filter(i -> !at(cells, i + 2).isEmpty())
            .toArray();
    int chosen =
        Arrays.stream(listed)
            .filter(i -> isWanted(kind(cells, i)))
            .findFirst()
            .orElse(listed.length == 0 ? firstMag : listed[0]);
    return new EventCollector.Row(
        times.parse(
            (at(cells, names.indexOf("date")) + " " + at(cells, names.indexOf("time"))).strip()),
        number(cells, names.indexOf("lon"), "lon"),
        number(cells, names.indexOf("lat"), "lat"),
        number(cells, names.indexOf("depth"), "depth"),
        number(cells, chosen + 2, "mag"),
        kind(cells, chosen));
  }

  private boolean isWanted(String kind) {
    return scale.filter(wanted -> kind.regionMatches(true, 0, wanted.label(), 0, 2)).isPresent();
  }

  /** JMA's own magnitudes are listed as M, MD or MV, or with no type. */
  private static String kind(List<String> cells, int author) {
    String type = at(cells, author + 1);
    return type.equals("mjma") || (at(cells, author).equals("jma") && type.matches("m?|m[dv]"))
        ? "mj"
        : type.isEmpty() ? "m" : type;
  }

  private static double number(List<String> cells, int column, String name) {
    String text = at(cells, column);
    return text.isEmpty()
        ? Double.NaN
        : Numbers.parse(text.replace(',', '.')).orElseThrow(() -> BadRow.notANumber(name, text));
  }
}
