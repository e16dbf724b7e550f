package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Shapes;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Scales;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.locationtech.jts.geom.LineString;

/** Writes the contours of every map, at the breaks of its colours, as one layer with its style. */
final class Contours {
  static final String FILE = "maps/contours.geojson";

  private static final int MOST_CELLS = 125_000;
  private static final int MOST_CELLS_IN_BOX = 1_000_000;

  private Contours() {}

  /** Returns the layer, unless no map has a contour. */
  static Optional<ProjectLayer> write(Look look, Path folder) throws IOException {
    Results.Maps maps = look.maps();
    int stride =
        Math.max(
            Scales.stride((double) maps.cells(), MOST_CELLS),
            Scales.stride((double) maps.values().grid().cells(), MOST_CELLS_IN_BOX));
    Rules rules = new Rules();
    Template template = Template.named("contours");
    try (GeoJsonWriter out = new GeoJsonWriter(folder.resolve(FILE))) {
      for (int channel = 0; channel < maps.layers().size(); channel++) {
        MapLayer layer = maps.layers().get(channel);
        if (layer.kind() != MapLayer.Kind.DOMINANT_GROUP
            && writeMap(out, layer, maps.values().sampled(channel, stride), look.scale(channel))) {
          rules.add(
              look.title(channel),
              "\"map\" = '" + layer.name() + "'",
              template.symbol(),
              channel == look.opening());
        }
      }
    }
    String style = rules.renderer() + template.labels();
    Template.writeBeside(folder, FILE, style);
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ProjectLayer(look.words().get("contours"), FILE, Shape.LINE, style, false));
  }

  private static boolean writeMap(
      GeoJsonWriter out, MapLayer layer, Raster raster, ColourScale scale) throws IOException {
    Isolines isolines = new Isolines(raster, scale);
    boolean any = false;
    for (int i = 0; i + 1 < scale.classes(); i++) {
      List<LineString> lines = isolines.at(i);
      if (!lines.isEmpty()) {
        any = true;
        out.feature(Shapes.FACTORY.createMultiLineString(lines.toArray(new LineString[0])));
        out.text("map", layer.name())
            .number("level", scale.upper(i))
            .text("unit", layer.unit())
            .end();
      }
    }
    return any;
  }
}
