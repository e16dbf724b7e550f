package org.hazmap.motion;

/** What a model reads besides the magnitude, the focal depth and the kind of earthquake. */
public enum Need {
  RRUP,
  RJB,
  RX,
  RY0,
  RHYPO,
  ZTOR,
  DIP,
  WIDTH,
  RAKE,
  VS30,
  VS30_MEASURED,
  Z1P0,
  Z2P5,
  BACKARC
}
