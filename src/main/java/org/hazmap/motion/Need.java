package org.hazmap.motion;

/** What a model reads besides the magnitude and the kind of earthquake. */
public enum Need {
  RRUP,
  RJB,
  RX,
  RY0,
  RHYPO,
  ZTOR,
  FOCAL_DEPTH,
  DIP,
  WIDTH,
  RAKE,
  VS30,
  VS30_MEASURED,
  Z1P0,
  Z1P4,
  Z2P5,
  BACKARC
}
