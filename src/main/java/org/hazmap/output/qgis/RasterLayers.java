package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.output.style.MapSet;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;

/** Adds maps to a project, a group for each quantity, and writes a style beside each. */
final class RasterLayers {
  private RasterLayers() {}

  static void add(MapSet maps, ProjectXml xml, Path folder) throws IOException {
    Words words = maps.words();
    Map<String, List<ProjectLayer>> byQuantity = new LinkedHashMap<>();
    for (int i = 0; i < maps.mapCount(); i++) {
      MapSet.Shown map = maps.shown(i);
      String unit = map.kind() == MapLayer.Kind.ANNUAL_RATE ? words.get("perYear") : map.unit();
      String style = ScaleStyles.raster(map.scale(), unit);
      Template.writeBeside(folder, map.file(), style);
      ProjectLayer.Legend legend =
          new ProjectLayer.Legend(
              map.legend(), map.scale().classes(), map.kind() == MapLayer.Kind.DOMINANT_GROUP);
      byQuantity
          .computeIfAbsent(map.quantity(), any -> new ArrayList<>())
          .add(new ProjectLayer(map.title(), map.file(), null, style, i == maps.opening(), legend));
    }
    byQuantity.forEach((quantity, layers) -> xml.group(words.get("mapsOf", quantity), layers));
  }
}
