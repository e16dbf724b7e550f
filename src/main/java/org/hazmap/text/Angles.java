package org.hazmap.text;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Degrees, minutes and seconds, in symbols or in Japanese. */
public final class Angles {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-+NSEW]|北緯|南緯|東経|西経)? ?"
              + NUMBER
              + "(?:(?: ?[°度o:d] ?| )(?:"
              + NUMBER
              + "(?:(?: ?['′’分:m] ?| )(?:"
              + NUMBER
              + " ?(?:[\"”秒s]|′′|'')?)?)?)?)? ?([NSEW])?");

  private Angles() {}

  public static OptionalDouble parse(String text) {
    Matcher parts = ANGLE.matcher(Numbers.halfWidth(text));
    if (!parts.matches()
        || (parts.group(1) != null && parts.group(5) != null)
        || text.matches("[-+\\d,]*")) {
      return OptionalDouble.empty();
    }
    double degrees = 0;
    for (int i = 0; i < 3 && parts.group(i + 2) != null; i++) {
      double value = Double.parseDouble(parts.group(i + 2).replace(',', '.'));
      boolean last = i == 2 || parts.group(i + 3) == null;
      if ((i > 0 && value > 60) || (!last && value != Math.rint(value))) {
        return OptionalDouble.empty();
      }
      degrees += value / Math.pow(60, i);
    }
    String side =
        parts.group(1) != null ? parts.group(1) : Objects.requireNonNullElse(parts.group(5), "+");
    return OptionalDouble.of("-SW南西".indexOf(side.charAt(0)) >= 0 ? -degrees : degrees);
  }
}
