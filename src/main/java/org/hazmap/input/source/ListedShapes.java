package org.hazmap.input.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.study.SourceVariant;
import org.hazmap.text.Names;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;

/**
 * The layers that {@code shapes} names: rectangles, each drawn by its top edge, and points on a
 * surface. The features of one {@code name} make one shape.
 */
public final class ListedShapes {
  private static final Range DIP = Range.of(0, 180, "degrees").asDip();

  /** Points are outlined on cells of this size, which bridge the spacing of any real model. */
  private static final double OUTLINE_STEP_DEG = 0.1;

  private final SourceValues fields;
  private final Map<String, List<Feature>> byName;

  public ListedShapes(SourceValues fields) {
    this.fields = fields;
    List<Layer> layers =
        fields.require(SourceKey.SHAPES).list().stream().map(LayerReader::read).toList();
    byName =
        fields
            .walk()
            .inputs()
            .once(
                List.of(ListedShapes.class, layers),
                () -> {
                  Map<String, List<Feature>> named = new LinkedHashMap<>();
                  for (Layer layer : layers) {
                    for (Feature feature : layer.features()) {
                      String name =
                          feature
                              .name()
                              .orElseThrow(
                                  () ->
                                      new InputException(
                                          feature.where(), SourceMessage.SHAPE_UNNAMED.of()));
                      named.computeIfAbsent(name, key -> new ArrayList<>()).add(feature);
                    }
                  }
                  return named;
                });
  }

  /** The features of the source's own shape: the one that {@code shape} names, or its namesake. */
  public List<Feature> own() {
    return features(
        fields
            .get(SourceKey.SHAPE)
            .map(ListedShapes::named)
            .orElse(List.of(fields.source().name())));
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  private static List<String> named(Value value) {
    return value.list().stream().map(Value::text).distinct().toList();
  }

  public List<Feature> features(List<String> names) {
    if (names.isEmpty()) {
      throw fields.error(SourceMessage.SHAPE_MISSING.of("", Names.suggest("", byName.keySet())));
    }
    List<Feature> features = new ArrayList<>();
    for (String name : names) {
      features.addAll(
          Optional.ofNullable(byName.get(name))
              .orElseThrow(
                  () ->
                      fields.error(
                          SourceMessage.SHAPE_MISSING.of(
                              name, Names.suggest(name, byName.keySet())))));
    }
    return features;
  }

  /** Some features as one fault. */
  public SourceVariant.Fault fault(List<Feature> features) {
    return fields
        .walk()
        .inputs()
        .once(List.of(SourceVariant.Fault.class, features), () -> read(features));
  }

  private SourceVariant.Fault read(List<Feature> features) {
    boolean points = features.get(0).geometry() instanceof Point;
    for (Feature feature : features) {
      if (!(points
          ? feature.geometry() instanceof Point
          : feature.geometry() instanceof Lineal && feature.geometry().getNumGeometries() == 1)) {
        throw new InputException(feature.where(), SourceMessage.SHAPE_GEOMETRY.of());
      }
    }
    if (points) {
      List<LonLat> places = features.stream().map(feature -> places(feature).get(0)).toList();
      double[] depthsKm =
          features.stream()
              .mapToDouble(feature -> number(feature, "depth_km", Range.DEPTH_KM))
              .toArray();
      return new SourceVariant.Fault(
          outline(places),
          List.of(),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          List.of(),
          FaultSurface.ofPoints(places, depthsKm));
    }
    List<FaultPlane> planes = features.stream().map(this::rectangle).toList();
    return new SourceVariant.Fault(
        Shapes.FACTORY.buildGeometry(
            planes.stream().map(plane -> Shapes.line(plane.trace())).toList()),
        List.of(),
        planes.stream().mapToDouble(plane -> Sphere.lengthKm(plane.trace())).sum(),
        Double.NaN,
        Double.NaN,
        planes,
        FaultSurface.joined(
            planes.stream().map(plane -> FaultSurface.of(List.of(plane))).toList()));
  }

  private FaultPlane rectangle(Feature feature) {
    List<LonLat> line = places(feature);
    List<LonLat> ends = List.of(line.get(0), line.get(line.size() - 1));
    double lengthKm = Sphere.lengthKm(ends);
    if (lengthKm < 1e-3 || Sphere.lengthKm(line) > 1.001 * lengthKm) {
      throw new InputException(feature.where(), SourceMessage.SHAPE_GEOMETRY.of());
    }
    double dipDeg = number(feature, "dip", DIP);
    return new FaultPlane(
        ends,
        Math.min(dipDeg, 180 - dipDeg),
        dipDeg <= 90,
        number(feature, "top_km", Range.DEPTH_KM),
        number(feature, "width_km", SourceKey.WIDTH_KM.range()),
        true);
  }

  private static List<LonLat> places(Feature feature) {
    return Shapes.places(Objects.requireNonNull(feature.geometry()));
  }

  private static Geometry outline(List<LonLat> places) {
    Coordinate[] corners =
        places.stream()
            .map(MeshCell::of)
            .distinct()
            .flatMap(cell -> Shapes.places(Shapes.FACTORY.toGeometry(cell.envelope())).stream())
            .distinct()
            .map(place -> new Coordinate(place.lon(), place.lat()))
            .toArray(Coordinate[]::new);
    return ConcaveHull.concaveHullByLength(
        Shapes.FACTORY.createMultiPointFromCoords(corners), 6 * OUTLINE_STEP_DEG);
  }

  private double number(Feature feature, String key, Range range) {
    return optional(feature, key, range)
        .orElseThrow(
            () -> new InputException(feature.where(), SourceMessage.SHAPE_VALUE_MISSING.of(key)));
  }

  public Optional<Double> optional(Feature feature, String key, Range range) {
    return LayerReader.attribute(feature, key, key, fields.walk())
        .map(value -> value.number(range));
  }
}
