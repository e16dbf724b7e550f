package org.hazmap.input.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.EventFile;
import org.hazmap.catalog.Exclusions;
import org.hazmap.catalog.Outlines;
import org.hazmap.catalog.Seismicity;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.locationtech.jts.geom.Geometry;

/** Reads a catalogue's {@code exclude}: the events that belong to separately modelled sources. */
public final class ExclusionReader {
  public static final List<String> KEYS =
      List.of(
          "events", "near", "within_km", "mag", "events_km", "where", "crs", "layer", "encoding");

  private static final Range WITHIN_KM = Range.of(0, 500, "km");

  private ExclusionReader() {}

  /** The events that any of the rules picks. */
  static List<Event> read(Value rules, Seismicity seismicity, EventFile.Hints hints) {
    List<Event> excluded = new ArrayList<>();
    for (Value item : rules.list()) {
      Section rule = item.section(KEYS);
      List<Event> picked =
          rule.get("events").isPresent() ? listed(rule, seismicity, hints) : near(rule, seismicity);
      rule.diagnostics().warn(Exclusions.describe(picked).at(rule.where()));
      excluded.addAll(picked);
    }
    return excluded;
  }

  private static List<Event> listed(Section rule, Seismicity seismicity, EventFile.Hints hints) {
    if (rule.written().size() > 1) {
      throw rule.error(CatalogMessage.EXCLUSION_MIXED.of());
    }
    return Exclusions.listed(
        seismicity, CatalogReader.file(rule.require("events"), hints), rule.diagnostics());
  }

  private static List<Event> near(Section rule, Seismicity seismicity) {
    Value file =
        rule.get("near").orElseThrow(() -> rule.error(CatalogMessage.EXCLUSION_EMPTY.of()));
    double withinKm = rule.require("within_km").number(WITHIN_KM);
    double mag = rule.require("mag").number(Range.MAGNITUDE);
    Predicate<Event> inDepth =
        rule.get("events_km").map(ExclusionReader::depths).orElse(event -> true);
    List<Event> large =
        seismicity.kept().stream().filter(event -> event.reaches(mag)).filter(inDepth).toList();
    return Exclusions.near(large, sources(rule, file), withinKm);
  }

  private static Predicate<Event> depths(Value value) {
    double[] km = value.numbers(Range.DEPTH_KM);
    if (km.length != 2 || km[0] > km[1]) {
      throw value.error(CatalogMessage.EXCLUSION_DEPTHS.of());
    }
    return event -> event.depthKm() >= km[0] && event.depthKm() <= km[1];
  }

  private static List<Geometry> sources(Section rule, Value file) {
    LayerOptions options =
        new LayerOptions(
            rule.get("crs").map(Value::text).orElse(null),
            rule.get("layer").map(Value::text).orElse(null),
            rule.get("encoding").map(Value::text).orElse(null));
    Path path = file.file();
    Layer whole =
        file.inputs()
            .once(
                List.of(ExclusionReader.class, path, options),
                () -> Layers.read(path, options, file.diagnostics()));
    Layer layer =
        rule.get("where").map(filter -> whole.where(filter.text(), filter.where())).orElse(whole);
    return layer.features().stream().map(Outlines::source).toList();
  }
}
