package org.hazmap.gis;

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

  private Numbers() {}

  /** A finite decimal number with a point. Full-width digits and minus signs are accepted. */
  public static OptionalDouble parse(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().replace('−', '-');
    double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Seven significant digits, without trailing zeros; empty for NaN. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = new BigDecimal(value, SEVEN_DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
