package org.hazmap.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.text.Compass;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/**
 * Checks a bare layer: its polygons as one set of zones, its lines as faults, and the attributes
 * that are named as a source's keys.
 */
public final class LayerChecks {
  private static final Set<String> TECTONIC_TYPES = Set.of("crustal", "interface", "slab");

  private record Plain(String name, String where) implements Subject {}

  private LayerChecks() {}

  public static List<Finding> check(Layer layer) {
    boolean drawn = layer.features().stream().anyMatch(feature -> feature.geometry() != null);
    List<Finding> findings = new ArrayList<>();
    List<FaultShape> faults = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Geometry shape = feature.geometry();
      Subject subject = new Plain(name(feature), feature.where());
      if (shape instanceof Polygonal) {
        findings.addAll(Stated.check(subject, stated(feature, findings), shape));
      } else if (shape instanceof Lineal || !drawn) {
        faults.add(
            new FaultShape(subject.name(), subject.where(), shape, stated(feature, findings)));
      } else if (!(shape instanceof Puntal)) {
        Message message =
            shape == null ? CheckMessage.NO_GEOMETRY.of() : CheckMessage.GEOMETRY_MIXED.of();
        findings.add(Finding.about(subject, FindingKind.INVALID, Severity.ERROR, message, shape));
      }
    }
    Map<ZoneShape, Feature> zones = new HashMap<>();
    List<ZoneShape> ordered = zones(layer.features(), zones);
    findings.addAll(ZoneChecks.check(ordered, (a, b) -> mayOverlap(zones, a, b)));
    findings.addAll(FaultChecks.check(faults));
    return findings;
  }

  /** The polygons among some features as zones; {@code origins} is told the feature of each. */
  static List<ZoneShape> zones(List<Feature> features, Map<ZoneShape, Feature> origins) {
    List<ZoneShape> zones = new ArrayList<>();
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      if (shape instanceof Polygonal) {
        ZoneShape zone = new ZoneShape(name(feature), feature.where(), shape);
        zones.add(zone);
        origins.put(zone, feature);
      }
    }
    return zones;
  }

  static String name(Feature feature) {
    return feature.name().orElse("feature " + feature.number());
  }

  /** Whether two zones' own attributes put them in different tectonic types or depths. */
  static boolean mayOverlap(Map<ZoneShape, Feature> origins, ZoneShape first, ZoneShape second) {
    Feature a = Objects.requireNonNull(origins.get(first));
    Feature b = Objects.requireNonNull(origins.get(second));
    return (!type(a).isEmpty() && !type(b).isEmpty() && !type(a).equals(type(b)))
        || number(a, Stated.BOTTOM_KM) <= number(b, Stated.TOP_KM)
        || number(b, Stated.BOTTOM_KM) <= number(a, Stated.TOP_KM);
  }

  private static String type(Feature feature) {
    return feature.text("type").map(Names::folded).filter(TECTONIC_TYPES::contains).orElse("");
  }

  private static double number(Feature feature, Stated key) {
    String text = feature.text(key.key()).orElse("");
    return (key == Stated.DIP_DIR ? Compass.azimuthDeg(text) : Numbers.parse(text))
        .orElse(Double.NaN);
  }

  private static Map<Stated, Double> stated(Feature feature, List<Finding> findings) {
    Map<Stated, Double> values = new EnumMap<>(Stated.class);
    for (Stated key : Stated.values()) {
      double value = number(feature, key);
      if (!Double.isNaN(value)) {
        values.put(key, value);
      } else {
        feature
            .text(key.key())
            .filter(text -> key != Stated.DEPTH_KM || !Names.folded(text).matches("fit|events"))
            .ifPresent(
                text ->
                    findings.add(
                        Finding.about(
                            new Plain(name(feature), feature.where()),
                            FindingKind.IMPLAUSIBLE,
                            Severity.WARNING,
                            CheckMessage.ATTRIBUTE_UNREADABLE.of(key.key(), Names.quoted(text)),
                            feature.geometry())));
      }
    }
    return values;
  }
}
