package org.hazmap.convert.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** Text and numbers as they are written into YAML and XML. */
public final class Texts {

  private static final Pattern LINE = Pattern.compile("(\\S.{0,93})(?: +|$)|\\S{1,94}");

  private Texts() {}

  /** The text with a space for each line break, and for whatever XML or YAML cannot hold. */
  public static String oneLine(String text) {
    return Names.oneLine(text);
  }

  static boolean isPrintable(int codePoint) {
    return Names.oneLine(Character.toString(codePoint)).codePointAt(0) == codePoint;
  }

  /** Wrapped items of a list, with a margin before every line. */
  public static String bullets(List<String> items, String margin) {
    StringBuilder text = new StringBuilder();
    for (String item : items) {
      String mark = "* ";
      for (Matcher line = LINE.matcher(oneLine(item)); line.find(); mark = "  ") {
        text.append(margin).append(mark).append(line.group().strip()).append('\n');
      }
    }
    return text.toString();
  }

  /** To about a centimetre. */
  public static String degrees(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e7), 7).stripTrailingZeros().toPlainString();
  }

  public static String numbers(DoubleStream values) {
    return values.mapToObj(Numbers::format).collect(Collectors.joining(" "));
  }
}
