package org.hazmap.motion.nga;

/** The pieces of straight line that these models are joined from. */
final class Ramps {
  private Ramps() {}

  static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  /** 0 up to one value of x, rising evenly to 1 at another. */
  static double rise(double x, double from, double to) {
    return clamp((x - from) / (to - from), 0, 1);
  }

  /** The same, evenly in ln x. */
  static double logRise(double x, double from, double to) {
    return x <= from ? 0 : x >= to ? 1 : Math.log(x / from) / Math.log(to / from);
  }

  static double mix(double first, double second, double share) {
    return first + share * (second - first);
  }

  /** max(0, x), rounded off over a width. */
  static double softHinge(double x, double width) {
    return Math.max(0, x) + width * Math.log1p(Math.exp(-Math.abs(x) / width));
  }

  static double square(double x) {
    return x * x;
  }

  /** For x of 0 and more; several times quicker than the library's. */
  static double tanh(double x) {
    return x > 20 ? 1 : 1 - 2 / (Math.exp(2 * x) + 1);
  }
}
