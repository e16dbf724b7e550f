package org.hazmap.displacement;

/** The chance that a random factor exceeds a value, given as its natural logarithm. */
interface Tail {
  double above(double lnValue);
}
