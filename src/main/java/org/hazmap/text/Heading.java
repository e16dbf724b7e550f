package org.hazmap.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

  /** Anything longer is no name, and is not searched for notes. */
  private static final int LONGEST = 200;

  /** A shapefile cuts slip_rate_cm to this many letters, and so loses its unit. */
  private static final int DBASE_NAME = 10;

  private static final Pattern BRACKETS =
      Pattern.compile("[(\\[{【〔〈《<]([^)\\]}】〕〉》>]*+)([)\\]}】〕〉》>]*+)");
  private static final Pattern FOOTNOTE =
      Pattern.compile("(?<=.)(?:[*※†]++\\d{0,2}|注\\d{1,2})\\)?(?= *+$| *+[(\\[])");
  private static final Pattern CLOCK =
      word(
          "(?:utc?|gmt)(?: ?[+-]\\d[\\d:]*)?|jst|asia/tokyo|japan standard time",
          "協定世界時|世界標準時|世界時|グリニッジ標準時|日本標準時|日本時間");
  private static final Pattern WORLD =
      word(
          "wgs[ _-]?(?:19)?84|jgd[ _-]?20(?:00|11|24)|jgd",
          "世界測地系|新測地系|(?:日本測地系|測地成果) ?20(?:00|11|24)");
  private static final Pattern TOKYO =
      word("tokyo(?:[ _]datum|97)?|tky|bessel", "旧日本測地系|日本測地系|旧測地系|東京測地系|ベッセル(?:楕円体)?");
  private static final Pattern EPSG = word("epsg[: _]{0,2}\\d{4,5}", "(?!)");
  private static final Pattern SCALE =
      Pattern.compile("m_?(?:[jwbslv]|jma|w[wcbrp])|jma|気象庁(?:マグニチュード)?|モーメント(?:マグニチュード)?|moment");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "度[ ・.]?分(?:[ ・.]?秒)?|60進法?数?|dms|d{2,3}[ .:°]?mm(?:[ .:′']?ss)?(?:\\.[ms]+)?|° ?[′']"
              + " ?(?:′′|\")?");

  /** Notes that change nothing: no unit, decimals, a footnote's mark, the spelling of a date. */
  private static final Pattern IDLE =
      Pattern.compile(
          "[-ー―‐−–—]*|無次元|(?:10|十)進[法数]?(?:表記)?|decimal|dec\\.?|dd|[*※†注]+\\d*|西暦|和暦|b\\.?s\\.?l\\.?|海面下|単位|units?|in|(?:yyyy|hh)[-ymdhst/:."
              + " ]*|年/?月/?日|時:?分(?::?秒)?");

  private static Pattern word(String latin, String japanese) {
    return Pattern.compile("(?<![a-z])(?:" + latin + ")(?![a-z])|" + japanese);
  }

  public static Heading of(String written) {
    String text = Names.folded(written.replace('º', '°').replace('˚', '°')).replaceAll("\\s+", " ");
    Notes notes = new Notes();
    if (text.length() > LONGEST) {
      return notes.heading(written, text, text);
    }
    String bare =
        BRACKETS
            .matcher(FOOTNOTE.matcher(text).replaceAll(""))
            .replaceAll(
                note -> {
                  notes.read(note.group(1).strip(), note.group(2).isEmpty());
                  return " ";
                });
    bare = notes.withoutSystems(bare).replaceAll("^[ _]+|[ _,:]+$", "").replaceAll("[ _]{2,}", " ");
    String stem = notes.unit == null ? notes.withoutUnit(bare) : bare;
    if (notes.unit == null && text.length() == DBASE_NAME && text.endsWith("_")) {
      notes.remarks.add("…");
    }
    return notes.heading(written, joined(bare), joined(stem));
  }

  private static String joined(String name) {
    return name.replace(' ', '_').replace('-', '_');
  }

  /** Whether a cell is nothing but a note that is understood, as those of a row of units are. */
  public static boolean isNote(String cell) {
    Heading heading = of("x (" + cell.replaceAll("[(\\[（［)\\]）］]", " ") + ")");
    return heading.key.equals("x") && heading.remarks.isEmpty();
  }

  /** A name without its blanks and marks, so that "M max" is mmax. */
  public static String squashed(String key) {
    return key.replaceAll("[_.#/・]", "");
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

  /** What the notes of one header have said so far. */
  private static final class Notes {
    private final List<String> remarks = new ArrayList<>();
    private @Nullable Unit unit;
    private String crs = "";
    private String clock = "";
    private String scale = "";
    private boolean sexagesimal;

    Heading heading(String written, String key, String stem) {
      return new Heading(
          written, key, stem, unit, crs, clock, scale, sexagesimal, List.copyOf(remarks));
    }

    /** A note that is {@code cut} has lost its end, as in dBase's names of ten bytes. */
    void read(String note, boolean cut) {
      if (cut && !note.startsWith("deg") && !note.matches("km|m/s|mm/yr?")) {
        remarks.add(note + "…");
        return;
      }
      for (String part : withoutSystems(note).split("[,、;](?!\\d)|(?:単位|units?) ?:", -1)) {
        if (!take(part.strip())) {
          Arrays.stream(part.strip().split("[ ・(]+", -1))
              .filter(word -> !take(word))
              .toList()
              .forEach(remarks::add);
        }
      }
    }

    private boolean take(String note) {
      Optional<Unit> found = Unit.parse(note);
      if (found.isPresent()) {
        // In "degrees, N" both hold; two units of different size do not.
        boolean agrees =
            unit == null
                || (unit.size() == found.get().size()
                    && (unit.convertsTo(found.get()) || found.get().convertsTo(unit)));
        unit = unit == null ? found.get() : unit;
        return agrees;
      }
      if (SCALE.matcher(note).matches()) {
        scale =
            note.matches(".*jma|気象庁.*")
                ? "mj"
                : note.matches("moment|モーメント.*") ? "mw" : note.replace("_", "").substring(0, 2);
      } else if (SEXAGESIMAL.matcher(note).matches()) {
        sexagesimal = true;
      } else if (note.matches("z|[+-]\\d\\d:?\\d\\d")) {
        clock = note;
      } else {
        return IDLE.matcher(note).matches() || note.matches("[=/:]");
      }
      return true;
    }

    /** Takes time zones and datums out of a text, wherever they stand. */
    String withoutSystems(String text) {
      String rest =
          cut(CLOCK, text, found -> clock = clock.isEmpty() ? found.replace(" ", "") : clock);
      rest = cut(WORLD, rest, found -> crs = "EPSG:6668");
      rest = cut(TOKYO, rest, found -> crs = TOKYO_DATUM);
      return cut(EPSG, rest, found -> crs = "EPSG:" + found.replaceAll("\\D", ""));
    }

    private static String cut(Pattern pattern, String text, Consumer<String> found) {
      return pattern
          .matcher(text)
          .replaceAll(
              match -> {
                found.accept(match.group());
                return " ";
              });
    }

    /** Takes the unit off the end of "top_m", "Vs30 m/s", "Depth/km" or "深さkm". */
    String withoutUnit(String name) {
      for (int i = 1; i < name.length(); i++) {
        char c = name.charAt(i);
        boolean parted = " _,/".indexOf(c) >= 0;
        if (parted
            || (i == "depth".length() && name.startsWith("depth"))
            || c == '%'
            || c == '°'
            || (c < 128) != (name.charAt(i - 1) < 128)) {
          String rest = name.substring(i);
          Optional<Unit> found = c == '_' ? Optional.empty() : Unit.parse(rest);
          unit =
              found
                  .or(() -> parted ? Unit.parse(rest.substring(1)) : Optional.empty())
                  .orElse(null);
          if (unit != null) {
            return name.substring(0, i);
          }
        }
      }
      return name;
    }
  }
}
