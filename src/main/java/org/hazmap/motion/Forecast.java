package org.hazmap.motion;

import org.hazmap.geo.RuptureView;

/** The motion from one magnitude on one ground, by where the rupture lies. */
@FunctionalInterface
public interface Forecast {
  Lognormal of(RuptureView rupture);
}
