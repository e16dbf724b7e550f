package org.hazmap.geo;

/** A vector in space: km in a {@link LocalFrame} with z down, or a place on the unit sphere. */
public record Vec3(double x, double y, double z) {
  /** The place's position on the unit sphere. */
  public static Vec3 of(LonLat place) {
    double lon = Math.toRadians(place.lon());
    double lat = Math.toRadians(place.lat());
    return new Vec3(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
  }

  /** The place that this vector from the centre of the earth points to. */
  public LonLat place() {
    return new LonLat(
        Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.sqrt(x * x + y * y))));
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }
}
