package org.hazmap.displacement;

/** The side to which a part of a trace dips, looking from its first point to its last. */
public enum DipSide {
  LEFT,
  RIGHT,
  VERTICAL,
  UNKNOWN
}
