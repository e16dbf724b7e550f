package org.hazmap.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a header, and gathers what its notes say. */
final class HeadingNotes {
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

  private final List<String> remarks = new ArrayList<>();
  private @Nullable Unit unit;
  private String crs = "";
  private String clock = "";
  private String scale = "";
  private boolean sexagesimal;

  private HeadingNotes() {}

  private static Pattern word(String latin, String japanese) {
    return Pattern.compile("(?<![a-z])(?:" + latin + ")(?![a-z])|" + japanese);
  }

  static Heading parse(String written) {
    String text = Names.folded(written.replace('º', '°').replace('˚', '°')).replaceAll("\\s+", " ");
    HeadingNotes notes = new HeadingNotes();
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

  private Heading heading(String written, String key, String stem) {
    return new Heading(
        written, key, stem, unit, crs, clock, scale, sexagesimal, List.copyOf(remarks));
  }

  /** A note that is {@code cut} has lost its end, as in dBase's names of ten bytes. */
  private void read(String note, boolean cut) {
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
  private String withoutSystems(String text) {
    String rest =
        cut(CLOCK, text, found -> clock = clock.isEmpty() ? found.replace(" ", "") : clock);
    rest = cut(WORLD, rest, found -> crs = "EPSG:6668");
    rest = cut(TOKYO, rest, found -> crs = Heading.TOKYO_DATUM);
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
  private String withoutUnit(String name) {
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
            found.or(() -> parted ? Unit.parse(rest.substring(1)) : Optional.empty()).orElse(null);
        if (unit != null) {
          return name.substring(0, i);
        }
      }
    }
    return name;
  }
}
