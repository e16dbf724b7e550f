package org.hazmap.output.qgis;

import org.locationtech.jts.geom.Geometry;

/** The kinds of geometry, of which a QGIS layer holds one. */
enum Shape {
  POINT("Point", "Point"),
  LINE("Line", "LineString"),
  POLYGON("Polygon", "Polygon");

  private final String qgisName;
  private final String ogrName;

  Shape(String qgisName, String ogrName) {
    this.qgisName = qgisName;
    this.ogrName = ogrName;
  }

  /** Of a geometry that is not empty. */
  static Shape of(Geometry geometry) {
    return switch (geometry.getDimension()) {
      case 0 -> POINT;
      case 1 -> LINE;
      default -> POLYGON;
    };
  }

  String qgisName() {
    return qgisName;
  }

  String ogrName() {
    return ogrName;
  }
}
