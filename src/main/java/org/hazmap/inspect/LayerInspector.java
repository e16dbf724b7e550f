package org.hazmap.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.input.plan.SiteReader;
import org.hazmap.input.source.NearColumns;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.InputFiles;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.study.Source;
import org.hazmap.text.Heading;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Describes a layer as what its shapes and columns make it: sites, sources or depth contours. */
final class LayerInspector {
  private static final List<String> MAGNITUDE = List.of("mag", "scaling", "mags", "mmax");
  private static final List<String> OCCURRENCE =
      List.of("rate", "rates", "interval", "prob", "once", "slip_rate", "activity");

  private final Inspection found;
  private final Layer layer;
  private final @Nullable String crs;
  private final Map<String, String> takenAs = new HashMap<>();

  private LayerInspector(Inspection found, Layer layer, @Nullable String crs) {
    this.found = found;
    this.layer = layer;
    this.crs = crs;
  }

  static void describe(Inspection found, @Nullable String crs) {
    TableFile file = found.file;
    Layer layer =
        Layers.read(
            file.path(), new LayerOptions(crs, file.sheet(), file.encoding()), found.diagnostics);
    Envelope box = new Envelope();
    Map<String, Long> shapes = new TreeMap<>();
    int dimension = -1;
    for (Feature feature : layer.features()) {
      Geometry shape = feature.geometry();
      shapes.merge(
          shape == null ? "row" : List.of("point", "line", "polygon").get(shape.getDimension()),
          1L,
          Long::sum);
      if (shape != null) {
        box.expandToInclude(shape.getEnvelopeInternal());
        dimension = Math.max(dimension, shape.getDimension());
      }
    }
    found.fact(
        InspectMessage.CONTENT_FOUND.of(
            shapes.isEmpty()
                ? List.of("nothing")
                : shapes.entrySet().stream()
                    .map(
                        kind ->
                            Wording.count(kind.getValue(), kind.getKey())
                                + (kind.getKey().equals("row") ? " with no shape" : ""))
                    .toList()));
    found.extent(box);
    new LayerInspector(found, layer, crs).describe(dimension);
  }

  private void describe(int dimension) {
    boolean occurs = OCCURRENCE.stream().anyMatch(this::has);
    boolean grounded =
        Stream.of("vs30", "avs30", "amplification", "arv", "z1400_m").anyMatch(this::has);
    Optional<String> depth =
        Stream.of("depth_km", "depth", "深さ", "深度", "contour")
            .flatMap(name -> layer.field(name).stream())
            .findFirst();
    take("name", List.of("name"));
    if (depth.isPresent()
        && dimension >= 0
        && dimension < 2
        && !occurs
        && !grounded
        && !has("name")
        && !has("dip")) {
      takenAs.put(depth.get(), layer.describe(depth.get(), "depth_km"));
      found.entry("# in a source that lies on this plate:\nsurface: " + found.named(null));
    } else if (dimension == 0 ? !occurs : dimension == 2 && grounded) {
      SiteReader.KEYS.stream()
          .filter(key -> !List.of("lon", "lat", "polygon").contains(key))
          .forEach(key -> take(key, SiteReader.spellings(key)));
      found.entry("sites: " + found.named(crs));
    } else {
      source(
          dimension == 0
              ? Source.Kind.GRID
              : dimension == 2 ? Source.Kind.ZONE : Source.Kind.FAULT);
    }
    found.columns(
        layer.fields(), column -> Optional.ofNullable(takenAs.get(layer.fields().get(column))));
  }

  private boolean has(String key) {
    return layer.field(key).isPresent();
  }

  private void take(String key, List<String> spellings) {
    spellings.stream()
        .filter(this::has)
        .findFirst()
        .ifPresent(name -> takenAs.put(layer.field(name).orElseThrow(), layer.describe(name, key)));
  }

  private void source(Source.Kind kind) {
    List<String> keys = SourceKey.attributes(kind);
    keys.forEach(key -> take(key, List.of(key)));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "kind: " + Value.fold(kind.name()),
                "file: " + Inspection.scalar(found.file.path().toString())));
    lines.addAll(found.options(crs));
    String drawnAs = kind == Source.Kind.ZONE ? "polygon" : "line";
    if (layer.features().stream()
        .anyMatch(feature -> feature.written("geometry").equals(Optional.of(drawnAs)))) {
      lines.add("where: geometry = '" + drawnAs + "'");
    }
    lines.add("# type: crustal, interface or slab");
    if (!has("mag_type")
        && MAGNITUDE.stream()
            .flatMap(key -> layer.field(key).stream())
            .allMatch(field -> layer.heading(field).scale().isEmpty())) {
      lines.add("# mag_type: Mj or Mw");
    }
    Set<String> offered = new HashSet<>();
    for (Heading column : layer.headings()) {
      Optional<String> key =
          takenAs.containsKey(column.written())
              ? Optional.empty()
              : NearColumns.meant(column, kind).filter(near -> !has(near));
      if (key.isPresent()) {
        takenAs.put(column.written(), InspectMessage.COLUMN_PERHAPS.of(key.get()).toString());
        lines.add("# " + key.get() + ": " + Inspection.scalar("$" + column.written()));
        offered.add(key.get());
      }
    }
    List<List<String>> needed =
        kind == Source.Kind.FAULT
            ? List.of(
                List.of("dip"),
                List.of("top_km"),
                List.of("bottom_km", "width_km"),
                MAGNITUDE.subList(0, 2),
                OCCURRENCE)
            : List.of(
                List.of("depth_km", "surface"),
                List.of("mmax", "mag", "mags"),
                kind == Source.Kind.ZONE
                    ? List.of("rate", "rates", "interval", "prob", "catalog")
                    : List.of("rate"));
    needed.stream()
        .filter(some -> some.stream().noneMatch(key -> has(key) || offered.contains(key)))
        .forEach(
            some ->
                lines.add(
                    "# "
                        + some.get(0)
                        + ":"
                        + (some.size() == 1
                            ? ""
                            : " (or " + String.join(", ", some.subList(1, some.size())) + ")")));
    String name = InputFiles.stem(found.file.path().getFileName().toString());
    found.entry(
        "sources:\n  - name: "
            + Inspection.scalar(Yaml.literal(Objects.requireNonNullElse(found.file.sheet(), name)))
            + "\n"
            + lines.stream().map(line -> "    " + line + "\n").collect(Collectors.joining()));
  }
}
