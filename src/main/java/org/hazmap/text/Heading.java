package org.hazmap.text;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A column's header, parsed into a name and what its note says.
 *
 * @param key the name without its notes, in lower case and with "_" for blanks: top_km for "Top km"
 * @param stem the key without a unit at its end: top
 * @param crs the reference system that a note on the datum gives, as an EPSG code; or ""
 * @param clock the time zone that a note gives, in lower case; or ""
 * @param scale the kind of magnitude that a note gives, in lower case; or ""
 * @param sexagesimal whether a note says degrees, minutes and perhaps seconds
 * @param remarks the notes that are not understood
 */
public record Heading(
    String written,
    String key,
    String stem,
    @Nullable Unit unit,
    String crs,
    String clock,
    String scale,
    boolean sexagesimal,
    List<String> remarks) {
  public static final String TOKYO_DATUM = "EPSG:4301";

  /**
   * The {@link #fit} of a column whose name is the wanted one, but whose note is not understood.
   */
  public static final int DOUBTFUL = 1;

  /** The starts of the words that HeadingNotes looks for outside brackets. */
  private static final List<String> SYSTEM_WORDS =
      List.of("ut", "gmt", "jst", "wgs", "jgd", "tokyo", "tky", "bessel", "epsg");

  public static Heading of(String written) {
    String text = written.toLowerCase(Locale.ROOT);
    if (!isPlain(text)) {
      return HeadingNotes.parse(written);
    }
    for (int i = text.indexOf('_'); i > 0; i = text.indexOf('_', i + 1)) {
      Unit unit = Unit.parse(text.substring(i + 1)).orElse(null);
      if (unit != null) {
        return new Heading(written, text, text.substring(0, i), unit, "", "", "", false, List.of());
      }
    }
    return new Heading(written, text, text, null, "", "", "", false, List.of());
  }

  /** A name such as top_km needs none of the patterns, which are slow to compile. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean joins = c == '_' && i > 0 && i < text.length() - 1 && text.charAt(i - 1) != '_';
      if (!joins && (c < 'a' || c > 'z') && (c < '0' || c > '9')) {
        return false;
      }
    }
    for (String word : SYSTEM_WORDS) {
      if (text.contains(word)) {
        return false;
      }
    }
    return text.length() < 32
        && (!text.startsWith("depth") || text.equals("depth") || text.startsWith("depth_"));
  }

  /** Whether a cell is nothing but a note that is understood, as those of a row of units are. */
  public static boolean isNote(String cell) {
    Heading heading = of("x (" + cell.replaceAll("[(\\[（［)\\]）］]", " ") + ")");
    return heading.key.equals("x") && heading.remarks.isEmpty();
  }

  /** A name without its blanks and marks, so that "M max" is mmax. */
  public static String squashed(String key) {
    return key.replace("_", "").replace(".", "").replace("#", "").replace("/", "").replace("・", "");
  }

  /** Whether the unit is the end of the name, which may then mean something else: prob_years. */
  public boolean endsWithUnit() {
    return !stem.equals(key);
  }

  /** The same column under another name. */
  public Heading named(String name) {
    return new Heading(written, name, name, unit, crs, clock, scale, sexagesimal, remarks);
  }

  /** How well this column answers to a name, which is read in a unit: 0 if it does not. */
  public int fit(Heading wanted, Unit readIn) {
    boolean convertible = unit != null && unit.convertsTo(readIn);
    int fit;
    if (key.equals(wanted.key)) {
      fit = 40;
    } else if (!key.isEmpty()
        && (!endsWithUnit() || wanted.endsWithUnit())
        && squashed(key).equals(squashed(wanted.key))) {
      fit = 30;
    } else if (convertible && squashed(stem).equals(squashed(wanted.stem))) {
      fit = 20;
    } else {
      return 0;
    }
    if (!remarks.equals(wanted.remarks)) {
      return wanted.remarks.isEmpty() ? DOUBTFUL : 0;
    }
    if (Names.folded(written).equals(Names.folded(wanted.written))) {
      return 50;
    }
    // Of two columns of one name, the one that needs no conversion is the better.
    return fit
        + (unit == null || (convertible && unit.size() == readIn.size()) ? 4 : convertible ? 2 : 0)
        + (crs.equals(TOKYO_DATUM) || sexagesimal ? 0 : 1);
  }
}
