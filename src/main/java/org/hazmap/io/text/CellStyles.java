package org.hazmap.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.io.Limits;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/** What a workbook's styles make of a stored number: a date, a time, a percentage or an amount. */
final class CellStyles {
  private enum Shown {
    NUMBER,
    DATE,
    DURATION,
    PERCENT
  }

  private record Style(Shown shown, String unit, boolean struck) {}

  private static final Style PLAIN = new Style(Shown.NUMBER, "", false);
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)|[_*].");
  private static final MathContext EXCELS_DIGITS = new MathContext(15);
  private static final long DAY_MILLIS = 86_400_000;

  private final Map<String, String> formats = new HashMap<>();
  private final BitSet struckFonts = new BitSet();
  private final List<Style> styles = new ArrayList<>();
  private final boolean from1904;
  private final Path file;
  private String section = "";
  private int fonts;

  CellStyles(Path file, boolean from1904) {
    this.file = file;
    this.from1904 = from1904;
  }

  /** Takes in an element of the styles' part. */
  void read(XMLStreamReader xml) {
    Limits.require(
        file,
        Math.max(styles.size(), formats.size()),
        Limits.CELL_STYLES,
        TableMessage.TOO_MANY_STYLES);
    String name = xml.getLocalName();
    switch (section + "/" + name) {
      case "numFmts/numFmt" ->
          formats.put(
              WorkbookParts.attribute(xml, "numFmtId"), WorkbookParts.attribute(xml, "formatCode"));
      case "fonts/font" -> fonts++;
      case "fonts/strike" ->
          struckFonts.set(
              Math.max(0, fonts - 1), !WorkbookParts.attribute(xml, "val").matches("0|false"));
      case "cellXfs/xf" -> {
        String font = WorkbookParts.attribute(xml, "fontId");
        boolean struck = !font.isEmpty() && struckFonts.get(Integer.parseInt(font));
        styles.add(style(WorkbookParts.attribute(xml, "numFmtId"), struck));
      }
      default ->
          section =
              name.matches("numFmts|fonts|cellStyleXfs|cellXfs|cellStyles|dxfs") ? name : section;
    }
  }

  /** The built-in formats are those of ECMA-376 Part 1, 18.8.30, the Japanese ones included. */
  private Style style(String id, boolean struck) {
    String format = formats.get(id);
    if (format == null) {
      Shown shown =
          id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]")
              ? Shown.DATE
              : id.equals("46")
                  ? Shown.DURATION
                  : id.matches("9|10") ? Shown.PERCENT : Shown.NUMBER;
      return new Style(shown, "", struck);
    }
    String positive =
        format
            .substring(0, Math.min(format.length(), 255))
            .replaceFirst(";.*", "")
            .toLowerCase(Locale.ROOT);
    String codes = LITERAL.matcher(positive).replaceAll("");
    if (codes.matches(".*\\[h+].*")) {
      return new Style(Shown.DURATION, "", struck);
    }
    codes = codes.replaceAll("\\[[^\\]]*+]|general|g/標準|e[+-]", "0");
    if (codes.matches(".*[ymdhsge].*")) {
      return new Style(Shown.DATE, "", struck);
    }
    String words =
        LITERAL
            .matcher(positive)
            .results()
            .map(
                part ->
                    Objects.requireNonNullElse(
                        part.group(1), Objects.requireNonNullElse(part.group(2), "")))
            .collect(Collectors.joining());
    // A comma at the end shows thousands, so the unit is not that of the stored number.
    boolean suffix = positive.matches("(?:[#0?.,]*[#0?]|general)[^#0]*") && !codes.contains("0,");
    return new Style(
        codes.contains("%") ? Shown.PERCENT : Shown.NUMBER,
        suffix && Unit.parse(words).isPresent() ? words.strip() : "",
        struck);
  }

  private Style at(int style) {
    return style < styles.size() ? styles.get(style) : PLAIN;
  }

  boolean isStruck(int style) {
    return at(style).struck();
  }

  /** A stored number as text, in full whatever the digits that its cell shows. */
  String text(String stored, int styleIndex) {
    double value = Numbers.parse(stored).orElse(Double.NaN);
    Style style = at(styleIndex);
    if (Double.isNaN(value)) {
      return stored;
    }
    boolean onCalendar = value >= 0 && value < 2_958_466;
    if (style.shown() == Shown.DATE && onCalendar) {
      return date(Math.round(value * DAY_MILLIS));
    }
    if (style.shown() == Shown.DURATION && onCalendar) {
      return clock(Math.round(value * DAY_MILLIS));
    }
    if (style.shown() == Shown.PERCENT) {
      return digits(100 * value) + "%";
    }
    return (stored.length() < 15 ? stored : digits(value)) + style.unit();
  }

  private static String digits(double value) {
    return Double.isFinite(value)
        ? Numbers.exact(new BigDecimal(value, EXCELS_DIGITS).doubleValue())
        : "#NUM!";
  }

  private String date(long millis) {
    long days = millis / DAY_MILLIS;
    if (days == 0) {
      return clock(millis);
    }
    // Excel counts a 29 February 1900, as day 60.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    return zero.plusDays(days) + (millis % DAY_MILLIS == 0 ? "" : " " + clock(millis % DAY_MILLIS));
  }

  private static String clock(long millis) {
    return two(millis / 3_600_000)
        + ":"
        + two(millis / 60_000 % 60)
        + ":"
        + two(millis / 1000 % 60)
        + (millis % 1000 == 0 ? "" : "." + Long.toString(1000 + millis % 1000).substring(1));
  }

  private static String two(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
