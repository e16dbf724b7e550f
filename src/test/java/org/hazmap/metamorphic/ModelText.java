package org.hazmap.metamorphic;

import static org.hazmap.input.source.SourceKey.CATALOG;
import static org.hazmap.input.source.SourceKey.FILE;
import static org.hazmap.input.source.SourceKey.LOGIC_TREE;
import static org.hazmap.input.source.SourceKey.NAME;
import static org.hazmap.input.source.SourceKey.POLYGON;
import static org.hazmap.input.source.SourceKey.TRACE;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.hazmap.geo.LonLat;
import org.hazmap.input.ModelReader;
import org.hazmap.run.SiteRates;

/** Writes a model as a user would, and runs it. */
final class ModelText {
  static final double FRACTILE = 0.6173;

  private static final String HEAD =
      """
      format: 1
      sites: [{name: near, lon: 140.03, lat: 38.02}, {name: far, lon: 140.31, lat: 37.83}]
      ground: {vs30: 500}
      hazard: {measures: [PGA], levels: [50, 200, 600], fractiles: [%s], disaggregate: []}
      """;
  static final String CATALOG =
      "catalogs: {past: {files: [events.csv], mag_type: Mj, decluster: none, complete: [{from:"
          + " 1950, to: 2019, mag: 5.0}]}}\n";

  private ModelText() {}

  static Map<SiteRates.Row, Double> rates(Model model, Path folder, boolean exact) {
    Models models = new Models(folder);
    models.with("model.yaml", write(model, models));
    return SiteRates.of(ModelReader.read(folder), exact);
  }

  /** Writes the layers and tables, and returns the text of the model file. */
  static String write(Model model, Models folder) {
    model.files().forEach(folder::with);
    StringBuilder text = new StringBuilder(HEAD.formatted(FRACTILE));
    text.append(model.files().containsKey("events.csv") ? CATALOG : "");
    tree(model, "").ifPresent(tree -> text.append("logic_tree: " + tree + "\n"));
    if (!model.displacement().keys().isEmpty()) {
      text.append(
          "displacement: "
              + yaml(model.displacement()).replaceFirst("\\{", "{levels_m: [0.05, 1], ")
              + "\n");
    }
    text.append("ground_motion:\n");
    for (Entry motion : model.motions()) {
      text.append("  " + motion.get(NAME) + ": " + yaml(motion.without(NAME)) + "\n");
    }
    text.append("sources:\n");
    for (Entry source : model.sources()) {
      Entry written =
          tree(model, source.get(NAME)).map(own -> source.with(LOGIC_TREE, own)).orElse(source);
      if (!source.rows().isEmpty()) {
        String file = source.get(NAME) + ".geojson";
        folder.with(file, GeoJson.layer(source.rows().stream().map(ModelText::feature).toList()));
        written = written.with(FILE, file);
      }
      text.append("  - " + yaml(written) + "\n");
    }
    return text.toString();
  }

  private static Optional<String> tree(Model model, Object owner) {
    return model.sets().stream()
        .filter(set -> set.owner().equals(owner))
        .map(set -> set.name() + ": {" + byBranch(set.weights()) + "}")
        .reduce((a, b) -> a + ", " + b)
        .map(sets -> "{" + sets + "}");
  }

  private static String byBranch(List<?> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> "b" + i + ": " + yaml(values.get(i)))
        .collect(Collectors.joining(", "));
  }

  private static String word(Enum<?> key) {
    return key.name().toLowerCase(Locale.ROOT);
  }

  private static String yaml(Object value) {
    if (value instanceof Entry entry) {
      return entry.keys().entrySet().stream()
          .map(key -> word(key.getKey()) + ": " + yaml(key.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof Entry.By by) {
      return "{by: " + by.set() + ", " + byBranch(by.values()) + "}";
    } else if (value instanceof Entry.When when) {
      return "{" + when.set() + ": " + when.branches().stream().map(i -> "b" + i).toList() + "}";
    } else if (value instanceof Entry.Trace trace) {
      return yaml(trace.places());
    } else if (value instanceof Entry.Box box) {
      return box.ring();
    } else if (value instanceof LonLat place) {
      return List.of(place.lon(), place.lat()).toString();
    } else if (value instanceof List<?> list) {
      return list.stream().map(ModelText::yaml).toList().toString();
    }
    return value.toString();
  }

  private static String feature(Entry row) {
    Object[] attributes =
        row.without(TRACE, POLYGON, Model.Key.POINT).keys().entrySet().stream()
            .flatMap(key -> Stream.of(word(key.getKey()), key.getValue()))
            .toArray();
    if (row.has(POLYGON)) {
      return GeoJson.feature("Polygon", "[" + yaml(row.get(POLYGON)) + "]", attributes);
    }
    return row.has(TRACE)
        ? GeoJson.feature("LineString", yaml(row.get(TRACE)), attributes)
        : GeoJson.feature("Point", yaml(row.get(Model.Key.POINT)), attributes);
  }
}
