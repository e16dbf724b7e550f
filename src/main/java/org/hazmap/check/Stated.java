package org.hazmap.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The values of a source that are checked, each with its possible and its usual range. */
public enum Stated {
  LENGTH_KM("length_km", 0, 2000, 0.1, 1500, "km, not metres"),
  WIDTH_KM("width_km", 0, 800, 1, 300, "km, not metres"),
  TOP_KM("top_km", 0, 800, 0, 700, "km below the ground, not metres"),
  BOTTOM_KM("bottom_km", 0, 800, 1, 800, "km below the ground, not metres"),
  DEPTH_KM("depth_km", 0, 800, 0, 700, "km below the ground, not metres"),
  DIP("dip", Double.MIN_VALUE, 90, 3, 90, "degrees from the horizontal, above 0 and up to 90"),
  DIP_DIR("dip_dir", -360, 360, -360, 360, "a compass point, or degrees clockwise from north"),
  RAKE("rake", -360, 360, -360, 360, "degrees"),
  MAG("mag", 0, 10, 4, 9.6, "a magnitude"),
  SLIP_RATE("slip_rate", 0, 1000, 0, 120, "mm a year"),
  INTERVAL("interval", Double.MIN_VALUE, Double.MAX_VALUE, 1, 1e7, "years between events"),
  RATE("rate", 0, Double.MAX_VALUE, 0, 1000, "events a year");

  private final String key;
  private final double least;
  private final double most;
  private final double leastUsual;
  private final double mostUsual;
  private final String unit;

  Stated(String key, double least, double most, double leastUsual, double mostUsual, String unit) {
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
                stated.unit);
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
