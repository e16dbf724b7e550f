package org.hazmap.catalog;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.text.Cells;

/** Time zones as catalogues name them. */
public final class Clocks {
  public static final ZoneOffset JST = ZoneOffset.ofHours(9);

  private static final Pattern OFFSET =
      Pattern.compile("(?:utc?|gmt)?([+-]?)(\\d{1,2})(?::?(\\d\\d))?");

  private Clocks() {}

  /** JST, UTC or an offset such as +09:00. */
  public static Optional<ZoneOffset> parse(String text) {
    String name = Cells.fold(text);
    return switch (name) {
      case "z", "utc", "gmt", "ut", "世界時", "協定世界時", "世界標準時", "グリニッジ標準時" ->
          Optional.of(ZoneOffset.UTC);
      case "jst", "asia/tokyo", "japanstandardtime", "日本時間", "日本標準時" -> Optional.of(JST);
      default -> offset(name);
    };
  }

  private static Optional<ZoneOffset> offset(String text) {
    Matcher parts = OFFSET.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int sign = parts.group(1).equals("-") ? -1 : 1;
    int minutes = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    try {
      return Optional.of(
          ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(parts.group(2)), sign * minutes));
    } catch (DateTimeException outOfRange) {
      return Optional.empty();
    }
  }

  static String label(ZoneOffset clock) {
    if (clock.equals(JST)) {
      return "JST";
    }
    return clock.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + clock.getId();
  }
}
