package org.hazmap.motion;

/** How a model makes one value of the two horizontal components. */
public enum Component {
  GEOMETRIC_MEAN("the geometric mean of the two horizontals"),
  ROTD50("the median over all horizontal directions, RotD50"),
  GMROTI50("the geometric mean of two horizontals at its median rotation, GMRotI50"),
  LARGER("the larger of the two horizontals"),
  VECTOR("the peak of the vector sum of the two horizontals"),
  AVERAGE("an average horizontal component"),
  UNSTATED("a horizontal component that the model file does not state");

  private final String words;

  Component(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }
}
