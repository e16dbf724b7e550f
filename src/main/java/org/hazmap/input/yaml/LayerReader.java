package org.hazmap.input.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.GeometryValidity;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Reads a GIS layer that a model names: as a path, or with a filter and reading options. */
public final class LayerReader {
  public static final List<String> KEYS = List.of("file", "where", "crs", "layer", "encoding");

  private LayerReader() {}

  public static Layer read(Value value) {
    return value.isMapping() ? read(value.section(KEYS)) : whole(value, LayerOptions.NONE);
  }

  /** The layer that a section's {@link #KEYS} give. */
  public static Layer read(Section section) {
    LayerOptions options =
        new LayerOptions(text(section, "crs"), text(section, "layer"), text(section, "encoding"));
    Value file = section.require("file");
    Layer whole = whole(file, options);
    Optional<Value> filter = section.get("where");
    return filter.isEmpty()
        ? whole
        : file.inputs()
            .once(
                List.of(Layer.class, file.file(), options, filter.get().text()),
                () -> whole.where(filter.get().text(), filter.get().where()));
  }

  private static @Nullable String text(Section section, String key) {
    return section.get(key).map(Value::text).orElse(null);
  }

  private static Layer whole(Value value, LayerOptions options) {
    Path file = value.file();
    Layer layer =
        value
            .inputs()
            .once(
                List.of(Layer.class, file, options),
                () -> Layers.read(file, options, value.diagnostics()));
    if (layer.features().isEmpty()) {
      throw value.error(ModelMessage.LAYER_EMPTY.of(value.text()));
    }
    return layer;
  }

  public static List<Geometry> geometries(Value value) {
    return read(value).features().stream().map(Feature::geometry).filter(Objects::nonNull).toList();
  }

  /** The geometry as polygons, which must be valid. */
  public static Geometry validPolygons(@Nullable Geometry geometry, String where) {
    if (!(geometry instanceof Polygonal) || geometry.isEmpty()) {
      String found =
          geometry == null || geometry.isEmpty()
              ? "no geometry"
              : "a " + geometry.getGeometryType();
      throw new InputException(where, ModelMessage.POLYGON_NEEDED.of(found));
    }
    Optional<Message> problem = GeometryValidity.problem(geometry);
    if (problem.isPresent()) {
      throw new InputException(where, problem.get());
    }
    return geometry;
  }

  /** An attribute as a value, if it is not empty. */
  public static Optional<Value> attribute(
      Feature feature, String field, String key, BranchWalk walk) {
    return feature
        .text(field, key)
        .map(text -> Value.of(key, new Node.Scalar(feature.where(), text), walk));
  }
}
