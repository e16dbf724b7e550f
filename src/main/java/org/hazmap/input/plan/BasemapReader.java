package org.hazmap.input.plan;

import java.util.List;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.study.Basemap;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code basemap} and {@code gsi_tiles}. */
public final class BasemapReader {
  private BasemapReader() {}

  public static Basemap read(Section root) {
    List<Geometry> shapes =
        root.read(
            "basemap",
            value -> value.is("none") ? List.of() : LayerReader.geometries(value),
            List.of());
    return new Basemap(
        root.get("basemap").isEmpty(), shapes, root.read("gsi_tiles", Value::flag, false));
  }
}
