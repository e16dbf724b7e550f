package org.hazmap.quake;

/** JMA magnitude or moment magnitude. */
public enum MagnitudeScale {
  MJ("Mj"),
  MW("Mw");

  private final String label;

  MagnitudeScale(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
