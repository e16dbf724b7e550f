package org.hazmap.motion;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A measure of shaking. The period is 0 for all but SA, which is for 5% damping. */
public record Measure(Kind kind, double periodS, boolean vertical) {
  public static final double G_CM_S2 = 980.665;
  public static final Measure PGA = new Measure(Kind.PGA, 0, false);
  public static final Measure PGV = new Measure(Kind.PGV, 0, false);
  public static final Measure IJMA = new Measure(Kind.IJMA, 0, false);

  private static final Pattern SPECTRAL =
      Pattern.compile("SA(_V)?\\( *(\\d{1,4}(?:\\.\\d{0,15})?|\\.\\d{1,15}) *\\)");

  /** Peak acceleration, peak velocity, JMA intensity or spectral acceleration. */
  public enum Kind {
    PGA,
    PGV,
    IJMA,
    SA
  }

  public Measure {
    periodS = kind == Kind.SA ? periodS : 0;
  }

  /** Spectral acceleration, or the peak acceleration for a period of 0. */
  public static Measure acceleration(double periodS, boolean vertical) {
    return new Measure(periodS == 0 ? Kind.PGA : Kind.SA, periodS, vertical);
  }

  /** Reads PGA, PGV, IJMA, SA(T), PGA_V or SA_V(T), in any letter case. */
  public static Optional<Measure> parse(String text) {
    String name = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT);
    Matcher spectral = SPECTRAL.matcher(name);
    if (spectral.matches()) {
      return Optional.of(
              acceleration(Double.parseDouble(spectral.group(2)), spectral.group(1) != null))
          .filter(measure -> measure.periodS > 0);
    }
    return Stream.of(PGA, PGV, IJMA, acceleration(0, true))
        .filter(measure -> measure.label().equals(name))
        .findFirst();
  }

  /** The one spelling that outputs use, such as {@code SA(1.0)} or {@code PGA_V}. */
  public String label() {
    String name = kind + (vertical ? "_V" : "");
    if (kind != Kind.SA) {
      return name;
    }
    String period = BigDecimal.valueOf(periodS).stripTrailingZeros().toPlainString();
    return name + "(" + period + (period.contains(".") ? ")" : ".0)");
  }

  public boolean isAcceleration() {
    return kind == Kind.PGA || kind == Kind.SA;
  }
}
