package org.hazmap.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type them and as the outputs give them. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final MathContext SEVEN_DIGITS = new MathContext(7);

  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Numbers() {}

  /** A finite decimal number with a point. Full-width digits and minus signs are accepted. */
  public static OptionalDouble parse(String text) {
    long digits = 0;
    int count = 0;
    int point = -1;
    boolean negative = text.startsWith("-");
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < 15) {
        digits = 10 * digits + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        return parseAnySpelling(text);
      }
    }
    // Both operands are exact, so their quotient is correctly rounded.
    double value = digits / TENS[point < 0 ? 0 : count - point];
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(negative ? -value : value);
  }

  static OptionalDouble parseAnySpelling(String text) {
    String plain = halfWidth(text);
    double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Text with its full-width forms as ASCII. Superscripts stay, or 10³ would turn into 103. */
  public static String halfWidth(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127 && Character.getType(text.charAt(i)) == Character.OTHER_NUMBER) {
        return text;
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().replace('−', '-');
  }

  /** Seven significant digits, without trailing zeros; empty for NaN. */
  public static String format(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-36 && size < 1e7)) {
      return size == 0 ? "0" : formatByBigDecimal(value);
    }
    int exponent = (int) Math.floor(Math.log10(size));
    int shift = Math.max(0, 6 - exponent);
    double scaled = size * TENS[Math.min(shift, 22)] * TENS[Math.max(0, shift - 22)];
    long digits = Math.round(scaled);
    // Next to a tie or a power of ten, the last bits of the product would decide.
    if (exponent > 6
        || Math.abs(scaled - digits) > 0.499999
        || scaled < 1e6
        || digits >= 10_000_000) {
      return formatByBigDecimal(value);
    }
    while (digits % 10 == 0) {
      digits /= 10;
    }
    return spelt(value < 0, Long.toString(digits), exponent);
  }

  private static String spelt(boolean negative, String digits, int exponent) {
    StringBuilder text = new StringBuilder(negative ? "-" : "");
    if (exponent < 0 && exponent >= -4) {
      return text.append("0.000", 0, 1 - exponent).append(digits).toString();
    }
    int whole = exponent < 0 ? 1 : exponent + 1;
    if (digits.length() > whole) {
      text.append(digits, 0, whole).append('.').append(digits, whole, digits.length());
    } else {
      text.append(digits).append("000000", 0, whole - digits.length());
    }
    return (exponent < 0 ? text.append('e').append(exponent) : text).toString();
  }

  static String formatByBigDecimal(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = new BigDecimal(value, SEVEN_DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The shortest spelling that reads back as the same number; empty for NaN. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  /** To 1, 2 or 5 times a power of ten. */
  public static double roundUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    double lead = value / decade;
    return decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
  }
}
