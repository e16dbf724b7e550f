package org.hazmap.io.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.text.Names;

/**
 * The attributes in a placemark's description: a table of two columns, as GSI's maps and ArcGIS
 * write them, or lines such as "dip: 45", as people type them into Google Earth.
 */
final class KmlDescription {
  private static final Pattern TAG = Pattern.compile("<(/?+[a-zA-Z][a-zA-Z0-9]*+|!--)[^<>]*+>");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(lt|gt|amp|quot|apos|nbsp|deg));");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "deg", "°");

  /** A name starts with a letter, and is not the start of a web address. */
  private static final Pattern LINE = Pattern.compile("(\\p{L}[^:=：＝。]{0,39}+)[:=：＝](?!//)(.*)");

  private final BiConsumer<String, String> attribute;
  private final StringBuilder outside = new StringBuilder();
  private final List<StringBuilder> row = new ArrayList<>();
  private boolean inCell;

  private KmlDescription(BiConsumer<String, String> attribute) {
    this.attribute = attribute;
  }

  /** Hands over each attribute, and returns the text that is in no table. */
  static String read(String html, BiConsumer<String, String> attribute) {
    KmlDescription description = new KmlDescription(attribute);
    Matcher tag = TAG.matcher(html);
    int from = 0;
    for (boolean code = false; tag.find(); from = tag.end()) {
      if (!code) {
        description.text(html.substring(from, tag.start()));
      }
      String name = tag.group(1).toLowerCase(Locale.ROOT);
      code = name.equals("script") || name.equals("style");
      description.tag(name);
    }
    description.text(html.substring(from));
    description.endRow();
    description
        .outside
        .toString()
        .lines()
        .map(line -> LINE.matcher(Names.trimmed(line)))
        .filter(Matcher::matches)
        .forEach(line -> attribute.accept(line.group(1), line.group(2)));
    return description.outside.toString().replaceAll("\\s+", " ").strip();
  }

  private void tag(String name) {
    switch (name) {
      case "td", "th" -> {
        if (row.size() < 3) {
          row.add(new StringBuilder());
        }
        inCell = true;
      }
      case "/td", "/th" -> inCell = false;
      case "tr", "/tr", "table", "/table" -> endRow();
      case "br", "p", "/p", "div", "/div", "li" -> text("\n");
      default -> {}
    }
  }

  private void text(String html) {
    (inCell ? row.get(row.size() - 1) : outside)
        .append(ENTITY.matcher(html).replaceAll(KmlDescription::character));
  }

  private static String character(MatchResult entity) {
    return Matcher.quoteReplacement(
        entity.group(3) != null
            ? ENTITIES.getOrDefault(entity.group(3), "")
            : Character.toString(
                entity.group(1) != null
                    ? Integer.parseInt(entity.group(1))
                    : Integer.parseInt(entity.group(2), 16)));
  }

  private void endRow() {
    if (row.size() == 2) {
      String value = Names.trimmed(row.get(1).toString());
      attribute.accept(
          row.get(0).toString().replaceFirst("[:：]\\s*+$", ""),
          value.matches("(?i)<(null|空)>") ? "" : value);
    }
    row.clear();
    inCell = false;
  }
}
