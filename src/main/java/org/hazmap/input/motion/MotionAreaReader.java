package org.hazmap.input.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.Coordinates;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.GeometryValidity;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads the area of a ground-motion region: a box, a ring of places or a layer of polygons. */
final class MotionAreaReader {
  private MotionAreaReader() {}

  /** Nothing if the region has no area, and so holds everywhere. */
  static Optional<Geometry> read(Section region) {
    Optional<Value> area = region.get("area");
    if (area.isPresent() && !area.get().isList() && !area.get().isMapping()) {
      return Optional.of(layer(area.get(), region));
    }
    for (String key : List.of("where", "crs")) {
      region
          .get(key)
          .ifPresent(
              value ->
                  region.diagnostics().error(value.error(MotionMessage.FILTER_WITHOUT_FILE.of())));
    }
    return area.map(MotionAreaReader::inline);
  }

  private static Geometry inline(Value area) {
    List<Value> items = area.list();
    if (!items.isEmpty() && items.get(0).isList()) {
      List<LonLat> ring = area.places(3);
      if (ring.stream().distinct().count() < 3) {
        throw area.error(MotionMessage.RING_TOO_SHORT.of());
      }
      return valid(Shapes.polygon(ring), area.where());
    }
    if (items.size() != 4) {
      throw area.error(MotionMessage.BAD_REGION_AREA.of());
    }
    double[] edges = area.numbers(Range.ANY);
    LonLat southWest = Coordinates.checked(edges[0], edges[1], area.where());
    LonLat northEast = Coordinates.checked(edges[2], edges[3], area.where());
    if (southWest.lon() >= northEast.lon() || southWest.lat() >= northEast.lat()) {
      throw area.error(MotionMessage.BOX_EMPTY.of());
    }
    return Shapes.FACTORY.toGeometry(
        new Envelope(southWest.lon(), northEast.lon(), southWest.lat(), northEast.lat()));
  }

  private static Geometry layer(Value area, Section region) {
    Path file = area.file();
    LayerOptions options =
        new LayerOptions(region.get("crs").map(Value::text).orElse(null), null, null);
    Layer whole =
        area.inputs()
            .once(
                List.of(MotionAreaReader.class, file, options),
                () -> Layers.read(file, options, area.diagnostics()));
    Layer layer =
        region.get("where").map(filter -> whole.where(filter.text(), filter.where())).orElse(whole);
    if (layer.features().isEmpty()) {
      throw area.error(MotionMessage.REGION_LAYER_EMPTY.of());
    }
    List<Geometry> polygons = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Geometry shape = feature.geometry();
      if (shape == null || shape.getDimension() != 2) {
        throw new InputException(feature.where(), MotionMessage.REGION_NOT_POLYGON.of());
      }
      polygons.addAll(Shapes.polygons(valid(shape, feature.where())));
    }
    return OverlayNGRobust.union(polygons);
  }

  private static Geometry valid(Geometry shape, String where) {
    Optional<Message> problem = GeometryValidity.problem(shape);
    if (problem.isPresent()) {
      throw new InputException(where, problem.get());
    }
    return shape;
  }
}
