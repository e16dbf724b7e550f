package org.hazmap.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they are shown to a reader. */
public final class Digits {
  private static final MathContext THREE = new MathContext(3);
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Digits() {}

  /** A finite number, to three significant digits. */
  public static double rounded(double value) {
    return new BigDecimal(value, THREE).doubleValue();
  }

  /** Three significant digits, as in 0.250, 1230 and 1.20×10⁻⁵; a dash for what is not finite. */
  public static String three(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "–";
    }
    BigDecimal number = new BigDecimal(value, THREE);
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= -3 && exponent < 6) {
      return number.setScale(Math.max(0, 2 - exponent)).toPlainString();
    }
    StringBuilder text = new StringBuilder(number.movePointLeft(exponent).setScale(2) + "×10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      text.append(digit == '-' ? '⁻' : RAISED.charAt(digit - '0'));
    }
    return text.toString();
  }

  /** A fraction as a percentage with one decimal. */
  public static String percent(double share) {
    return share > 0 && share < 0.0005 ? "< 0.1%" : Math.round(1000 * share) / 10.0 + "%";
  }

  /** A finite number, to seven significant digits at most, with commas between the thousands. */
  public static String grouped(double value) {
    String brief = Numbers.format(value);
    String plain = value < 1e12 ? new BigDecimal(brief).toPlainString() : brief;
    return plain.matches("\\d+") ? plain.replaceAll("\\B(?=(\\d{3})+$)", ",") : plain;
  }
}
