package org.hazmap.diagnostics;

/** What can be said about the geometry and values of zones and faults. */
public enum CheckMessage implements Code {
  TRACE_WITHOUT_LENGTH("its trace has no length; redraw or remove it"),
  PART_WITHOUT_LENGTH("a part of its trace at {0} has no length; remove it"),
  TRACE_CLOSED(
      "its trace is a closed loop, and so has no strike; if it outlines a zone, make it a polygon"),
  TRACE_CROSSES_ITSELF(
      "its trace meets itself at {0}, which adds to its length; check the order of its vertices"),
  KM_NOT_METRES("give km, not metres"),
  CHECK_WHICH("check which is right"),
  LENGTH_DIFFERS("`length_km` is {0}, but the trace is {1} km long; {2}"),
  DIP_SIDE_DOUBTFUL(
      "`dip_dir` ({0}°) runs along the strike ({1}°), so the side is in doubt; give a direction"
          + " across the trace"),
  SAME_TRACE(
      "has the same trace as {0}, and their rates add up; if they are alternatives, keep one or"
          + " make them branches"),
  NO_GEOMETRY("has no geometry; draw or remove it"),
  GEOMETRY_MIXED("mixes kinds of geometry; split it into polygons and lines"),
  ATTRIBUTE_UNREADABLE(
      "`{0}` is {1}, which a model cannot read; give a number, or override it in the entry"),
  SAME_OUTLINE("has the same outline as {0}, so its earthquakes count twice; remove one"),
  EDGES_OVERLAP(
      "its edge nearly matches that of {0}, but they overlap by {1}; snap the edges together"),
  ZONES_OVERLAP("overlaps {0} by {1}, where earthquakes count twice; trim one of them"),
  IMPOSSIBLE(" is not possible"),
  UNUSUAL(" is unusual"),
  VALUE_IMPLAUSIBLE("`{0}` of {1}{2}; it should be {3}"),
  BOTTOM_ABOVE_TOP("`bottom_km` is above `top_km`; depths are positive downwards"),
  OVERLAP_SEARCH_STOPPED(
      "the search stopped here, after {0} overlaps; check one zonation at a time"),
  OUTLINE_NOT_POLYGON("is a {0}; a zone must be a polygon"),
  FEW_EVENTS_FOR_B(
      "its b-value is fitted to {0} events, and fewer than {1} leave it uncertain by over a fifth;"
          + " fix `b`, or pool the fit over several zones"),
  IS_WHOLLY("is "),
  HAS_A_PART("has a part that is "),
  SLIVER("{0}{1}; merge it into a neighbour if it is left over from editing"),
  THE_MAP("the map"),
  GROUND_IN_NO_ZONE(
      "{0}% of the ground within {1} km of {2} is in no crustal zone ({3}), and so has no"
          + " background earthquakes; extend the zones if it should"),
  EDGES_LEAVE_GAP(
      "its edge nearly matches that of {0}, but they leave {1}; snap the edges together"),
  GAP(
      "with {0} it encloses {1} that is in no zone; extend a zone, unless no earthquakes are meant"
          + " there"),
  SLIVER_OF("a sliver of {0}, {1} m wide,"),
  AREA_AT("{0} at {1}"),
  MORE_LIKE_IT("and {0} more like it, which `hazmap check` lists");

  private final String english;

  CheckMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
