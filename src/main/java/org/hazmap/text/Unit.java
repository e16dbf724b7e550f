package org.hazmap.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a header or a cell spells it.
 *
 * @param size in the first unit of its kind: km, m/s, mm a year, years, seconds, degrees or cm/s2
 */
public record Unit(Kind kind, double size, String label) {
  /** What a unit measures. Only units of one kind convert into each other. */
  public enum Kind {
    NUMBER,
    LENGTH,
    AREA,
    SPEED,
    SLIP_RATE,
    YEARS,
    CALENDAR_YEAR,
    SECONDS,
    RATE,
    ANGLE,
    COORDINATE,
    ACCELERATION
  }

  public static final Unit NONE = new Unit(Kind.NUMBER, 1, "no unit");
  public static final Unit KM = new Unit(Kind.LENGTH, 1, "km");
  public static final Unit DEGREES = new Unit(Kind.ANGLE, 1, "degrees");

  private static final int LONGEST = 32;
  private static final Map<String, Unit> SIMPLE = new HashMap<>();
  private static final Pattern WORD = Pattern.compile("[a-z]*+");
  private static final Pattern SCALED =
      Pattern.compile("[x×*]?(?:(?:10\\^|1e|10(?=-))([-+]?\\d\\d?)|(1000|10000))(\\D.*)");
  private static final Pattern SPAN =
      Pattern.compile("(\\d{1,7}|10\\^\\d)?(y|a|yrs?|years?|annum|年|ky|kyr|ka|百年|千年|万年|myr|ma)");

  static {
    define(Kind.NUMBER, 0.01, "% percent pct パーセント");
    define(Kind.LENGTH, 1, "km kilometre kilometres kilometer kilometers キロメートル キロ");
    define(Kind.LENGTH, 1e-3, "m metre metres meter meters メートル");
    define(Kind.LENGTH, 1e-5, "cm センチメートル");
    define(Kind.LENGTH, 1e-6, "mm ミリメートル");
    define(Kind.LENGTH, 0.3048e-3, "ft feet");
    define(Kind.LENGTH, 1.609344, "mile miles");
    define(Kind.AREA, 1, "km2 km^2");
    define(Kind.SPEED, 1, "mps");
    define(Kind.SPEED, 0.01, "kine カイン");
    define(Kind.SLIP_RATE, 1, "mmyr mmpy");
    define(Kind.YEARS, 1, "yr yrs year years 年");
    define(Kind.YEARS, 100, "百年");
    define(Kind.YEARS, 1e3, "ky kyr kyrs ka 千年");
    define(Kind.YEARS, 1e4, "万年");
    define(Kind.YEARS, 1e6, "myr ma 百万年");
    define(Kind.SECONDS, 1, "s sec second seconds 秒");
    define(Kind.SECONDS, 1e-3, "msec ミリ秒");
    define(Kind.ANGLE, 1, "deg degr degre degree degrees degs 度 ° ゜ 十進度 10進度 n°e");
    define(Kind.ANGLE, 180 / Math.PI, "rad radian radians ラジアン");
    define(Kind.COORDINATE, 1, "n e °n °e degn dege north east 北緯 東経");
    define(Kind.COORDINATE, -1, "w °s °w degw south west 南緯 西経");
    define(Kind.ACCELERATION, 1, "gal ガル");
    define(Kind.ACCELERATION, 980.665, "g");
  }

  private static void define(Kind kind, double size, String spellings) {
    for (String spelling : spellings.split(" ", -1)) {
      SIMPLE.put(spelling, new Unit(kind, size, spelling));
    }
  }

  /** The unit of acceleration of which one is so many cm/s2: that itself, or g. */
  public static Unit acceleration(double cmS2) {
    return new Unit(Kind.ACCELERATION, cmS2, cmS2 == 1 ? "cm/s2" : "g");
  }

  /** The unit of a spelling such as "km", "m/千年", "mm yr-1", "回/年" or "×10^-3/yr". */
  public static Optional<Unit> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String label = Names.folded(text.replace('º', '°').replace('˚', '°'));
    if (SIMPLE.containsKey(label) || WORD.matcher(label).matches()) {
      return Optional.ofNullable(SIMPLE.get(label));
    }
    String plain =
        label
            .replace('−', '-')
            .replaceAll("(?:^|[ _])(?:per|a)[ _]|毎", "/")
            .replaceAll("(?:^|[ ·・*.])(yr?|year|a|kyr|ka|s)\\^?-1$", "/$1")
            .replaceAll("(?:^|[ ·・*.])s\\^?-2$", "/s2")
            .replace('_', '/')
            .replaceAll("[ ,]|\\.$", "");
    Matcher scaled = SCALED.matcher(plain);
    boolean isScaled = scaled.matches();
    double times =
        !isScaled
            ? 1
            : Double.parseDouble(
                scaled.group(1) != null ? "1e" + scaled.group(1) : scaled.group(2));
    return unscaled(isScaled ? scaled.group(3) : plain)
        .map(unit -> new Unit(unit.kind, times * unit.size, label));
  }

  private static Optional<Unit> unscaled(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return Optional.ofNullable(SIMPLE.get(text));
    }
    String above = text.substring(0, slash);
    String below = text.substring(slash + 1);
    double years = years(below);
    if (years > 0 && above.matches("1?|回|個|件|n|events?|times")) {
      return Optional.of(new Unit(Kind.RATE, 1 / years, text));
    }
    Unit length = SIMPLE.get(above);
    if (length == null || length.kind != Kind.LENGTH) {
      return Optional.empty();
    }
    if (years > 0) {
      return Optional.of(new Unit(Kind.SLIP_RATE, 1e6 * length.size / years, text));
    }
    if (below.matches("s|sec|秒")) {
      return Optional.of(new Unit(Kind.SPEED, 1e3 * length.size, text));
    }
    return below.matches("(s|sec|秒)(\\^?2|/s)")
        ? Optional.of(new Unit(Kind.ACCELERATION, 1e5 * length.size, text))
        : Optional.empty();
  }

  /** The years of a denominator such as "kyr" or "1000年"; 0 for anything else. */
  private static double years(String text) {
    Matcher span = SPAN.matcher(text);
    if (!span.matches()) {
      return 0;
    }
    Unit named = SIMPLE.get(span.group(2));
    return (span.group(1) == null ? 1 : Double.parseDouble(span.group(1).replace("10^", "1e")))
        * (named == null ? 1 : named.size);
  }

  /** Whether a number in this unit can be given in another. */
  public boolean convertsTo(Unit other) {
    return kind == other.kind
        || (kind == Kind.ANGLE && other.kind == Kind.COORDINATE)
        || (kind == Kind.YEARS && size == 1 && other.kind == Kind.CALENDAR_YEAR);
  }

  /** A number of this unit in another, without the binary noise of the product. */
  public double in(Unit other, double number) {
    double converted = number * size / other.size;
    return size == other.size
        ? number
        : Double.isFinite(converted)
            ? new BigDecimal(converted, new MathContext(14)).doubleValue()
            : converted;
  }
}
