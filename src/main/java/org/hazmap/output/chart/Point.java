package org.hazmap.output.chart;

/** A pair of values, or a place in a drawing. */
public record Point(double x, double y) {
  Point towards(Point other, double part) {
    return new Point(x + part * (other.x - x), y + part * (other.y - y));
  }

  double distance(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }
}
