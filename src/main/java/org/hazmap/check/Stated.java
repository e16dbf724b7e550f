package org.hazmap.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The values of a source that are checked, each with its possible and its usual range. */
public enum Stated {
  LENGTH_KM("length_km", 0, 2000, 0.1, 1500, PhraseMessage.IN_UNIT_KM),
  WIDTH_KM("width_km", 0, 800, 1, 300, PhraseMessage.IN_UNIT_KM),
  TOP_KM("top_km", 0, 800, 0, 700, PhraseMessage.IN_UNIT_DEPTH),
  BOTTOM_KM("bottom_km", 0, 800, 1, 800, PhraseMessage.IN_UNIT_DEPTH),
  DEPTH_KM("depth_km", 0, 800, 0, 700, PhraseMessage.IN_UNIT_DEPTH),
  DIP("dip", Double.MIN_VALUE, 90, 3, 90, PhraseMessage.IN_UNIT_DIP),
  DIP_DIR("dip_dir", -360, 360, -360, 360, PhraseMessage.IN_UNIT_AZIMUTH),
  RAKE("rake", -360, 360, -360, 360, PhraseMessage.IN_UNIT_DEGREES),
  MAG("mag", 0, 10, 4, 9.6, PhraseMessage.IN_UNIT_MAGNITUDE),
  SLIP_RATE("slip_rate", 0, 1000, 0, 120, PhraseMessage.IN_UNIT_SLIP),
  INTERVAL("interval", Double.MIN_VALUE, Double.MAX_VALUE, 1, 1e7, PhraseMessage.IN_UNIT_INTERVAL),
  RATE("rate", 0, Double.MAX_VALUE, 0, 1000, PhraseMessage.IN_UNIT_RATE);

  private final String key;
  private final double least;
  private final double most;
  private final double leastUsual;
  private final double mostUsual;
  private final PhraseMessage unit;

  Stated(
      String key,
      double least,
      double most,
      double leastUsual,
      double mostUsual,
      PhraseMessage unit) {
    this.key = key;
    this.least = least;
    this.most = most;
    this.leastUsual = leastUsual;
    this.mostUsual = mostUsual;
    this.unit = unit;
  }

  /** The key in a model, and the field in a layer. */
  public String key() {
    return key;
  }

  /** What is wrong with a source's values. */
  static List<Finding> check(Subject source, Map<Stated, Double> values, @Nullable Geometry place) {
    List<Finding> findings = new ArrayList<>();
    for (Stated stated : values()) {
      double value = values.getOrDefault(stated, Double.NaN);
      boolean impossible = value < stated.least || value > stated.most;
      if (impossible || value < stated.leastUsual || value > stated.mostUsual) {
        Message message =
            CheckMessage.VALUE_IMPLAUSIBLE.of(
                stated.key,
                value,
                impossible ? CheckMessage.IMPOSSIBLE.of() : CheckMessage.UNUSUAL.of(),
                stated.unit.of());
        findings.add(
            Finding.about(
                source,
                FindingKind.IMPLAUSIBLE,
                impossible ? Severity.ERROR : Severity.WARNING,
                message,
                place));
      }
    }
    if (values.getOrDefault(BOTTOM_KM, Double.NaN) < values.getOrDefault(TOP_KM, Double.NaN)) {
      findings.add(
          Finding.about(
              source,
              FindingKind.IMPLAUSIBLE,
              Severity.ERROR,
              CheckMessage.BOTTOM_ABOVE_TOP.of(),
              place));
    }
    return findings;
  }
}
