package org.hazmap.diagnostics;

/** Phrases that stand within other messages, and so must be translated with them. */
public enum PhraseMessage implements Code {
  COUNT("{0} {1}"),
  LISTED("{0}"),
  LISTED_AND_MORE("{0} and {1} more"),
  WITH_ASIDE("{0} ({1})"),
  BOTH("{0} and {1}"),
  NOTHING("none"),
  DISPLACEMENT("displacement"),
  FROM_GROUP("{0} from {1}"),
  RIGHT_OF_TRACE("right of the trace"),
  EVERY_STRIKE("every strike alike"),
  STYLE_NORMAL("normal"),
  STYLE_REVERSE("reverse"),
  STYLE_STRIKE_SLIP("strike-slip"),
  MAGNITUDES("{0} {1} to {2}"),
  AND_DISTANCES("{0}, distance {1} to {2} km"),
  AND_DEPTHS("{0}, depth to {1} km"),
  LIMITS_UNCONFIRMED("{0} (limits unconfirmed)"),
  CRUSTAL_ONLY("crustal earthquakes, {0}"),
  SIMULATED_ONLY("the earthquake and site that were simulated"),
  NODA_RANGE(
      "{0}, Xeq within the control points (limits unconfirmed); larger magnitudes are capped at Mj"
          + " {1} and the rest is extrapolated"),
  SI_RANGE("{0}; only to 100 km below Mw 6.3 (magnitude limits unconfirmed)"),
  ON_AND_OFF_FAULT("{0} on the fault; {1} and up to {2} km off it"),
  GEOMETRIC_MEAN("the geometric mean of the two horizontals"),
  ROTD50("the median over all horizontal directions, RotD50"),
  GMROTI50("the geometric mean of two horizontals at its median rotation, GMRotI50"),
  LARGER_HORIZONTAL("the larger of the two horizontals"),
  VECTOR_SUM("the peak of the vector sum of the two horizontals"),
  AVERAGE_HORIZONTAL("an average horizontal component"),
  COMPONENT_UNSTATED("a horizontal component that the model file does not state"),
  IN_UNIT_KM("km, not metres"),
  IN_UNIT_DEPTH("km below the ground, not metres"),
  IN_UNIT_DIP("degrees from the horizontal, above 0 and up to 90"),
  IN_UNIT_AZIMUTH("a compass point, or degrees clockwise from north"),
  IN_UNIT_DEGREES("degrees"),
  IN_UNIT_MAGNITUDE("a magnitude"),
  IN_UNIT_SLIP("mm a year"),
  IN_UNIT_INTERVAL("years between events"),
  IN_UNIT_RATE("events a year");

  private final String english;

  PhraseMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
