package org.hazmap.io.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Coordinates;
import org.hazmap.io.Limits;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** Gathers what a format's reader finds, within the limits, and brings it to lon/lat. */
final class LayerBuilder {
  private record Row(int number, int line, String[] values, @Nullable Geometry geometry) {}

  final Path file;
  final LayerOptions options;
  final Diagnostics diagnostics;

  private final List<String> names = new ArrayList<>();
  private final BitSet textual = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> members = new ArrayList<>();
  private @Nullable String ownCrs;
  private long vertices;

  LayerBuilder(Path file, LayerOptions options, Diagnostics diagnostics) {
    this.file = file;
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Adds a field and returns its index. */
  int field(String name) {
    names.add(Names.trimmed(name));
    Limits.require(file, names.size(), Limits.COLUMNS, FileMessage.TOO_MANY_FIELDS);
    return names.size() - 1;
  }

  void declareText(int field) {
    textual.set(field);
  }

  /** Notes the table of a GeoPackage, or a member of a zip, that is being read. */
  void member(String name) {
    members.add(name);
  }

  /** The file's own reference system, as WKT or a code. */
  void crs(String definition) {
    ownCrs = definition;
  }

  void add(int number, int line, String[] values, @Nullable Geometry geometry) {
    vertices += geometry == null ? 0 : geometry.getNumPoints();
    Limits.require(file, vertices, Limits.VERTICES, FileMessage.TOO_MANY_VERTICES);
    Limits.require(file, rows.size() + 1L, Limits.FEATURES, FileMessage.TOO_MANY_FEATURES);
    rows.add(new Row(number, line, values, geometry));
  }

  Layer build() {
    String given = options.crs();
    if (given != null && ownCrs != null) {
      diagnostics.warn(FileMessage.CRS_OVERRIDDEN.of(Names.shortened(given)).at(file));
    }
    String definition = given != null ? given : ownCrs;
    Optional<Reprojection> reprojection =
        definition == null
            ? Optional.empty()
            : ReferenceSystems.toLonLat(definition, file.toString(), diagnostics);
    AttributeNames fields = new AttributeNames(file, names);
    List<Feature> features = new ArrayList<>();
    Diagnostics faults = new Diagnostics();
    Optional<ProjectedEdges> edges =
        reprojection.map(
            plane ->
                new ProjectedEdges(
                    rows.stream().map(Row::geometry).filter(Objects::nonNull).toList(),
                    plane,
                    file.toString()));
    for (Row row : rows) {
      Geometry drawn = row.geometry();
      Geometry shape =
          drawn == null ? null : edges.isEmpty() ? Rings.flat(drawn) : edges.get().divided(drawn);
      Feature feature = new Feature(fields, row.number(), row.line(), row.values(), drawn, shape);
      features.add(feature);
      faults.check(() -> place(feature, reprojection));
    }
    faults.failOnErrors();
    return new Layer(
        fields, features, textual, new Layer.Origin(options, List.copyOf(members), reprojection));
  }

  private static void place(Feature feature, Optional<Reprojection> reprojection) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      return;
    }
    geometry.apply(
        (CoordinateFilter)
            vertex -> {
              if (!Double.isFinite(vertex.x + vertex.y)) {
                throw new InputException(feature.where(), FileMessage.COORDINATE_NOT_NUMBER.of());
              }
              reprojection.ifPresent(transform -> transform.move(vertex, feature::where));
              if (!Coordinates.isLonLat(vertex.x, vertex.y)) {
                Coordinates.checked(vertex.x, vertex.y, feature.where());
              }
            });
    geometry.geometryChanged();
  }
}
