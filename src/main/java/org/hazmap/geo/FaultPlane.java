package org.hazmap.geo;

import java.util.ArrayList;
import java.util.List;

/**
 * A line carried down dip at right angles to the line between its ends.
 *
 * @param dipsRight the side, looking from the first point to the last
 * @param traceAtTop whether the line lies above the top edge, rather than where the plane, carried
 *     upward, meets the ground
 */
public record FaultPlane(
    List<LonLat> trace,
    double dipDeg,
    boolean dipsRight,
    double topKm,
    double widthKm,
    boolean traceAtTop) {

  /** The azimuth from the first point of a line to its last, in degrees, taken midway. */
  public static double strikeDeg(List<LonLat> trace) {
    List<LonLat> ends = List.of(trace.get(0), trace.get(trace.size() - 1));
    Vec3 chord = chord(LocalFrame.around(ends), trace);
    return Math.toDegrees(Math.atan2(chord.x(), chord.y()));
  }

  static Vec3 chord(LocalFrame frame, List<LonLat> trace) {
    return frame.project(trace.get(trace.size() - 1), 0).minus(frame.project(trace.get(0), 0));
  }

  /** The line where the plane, carried upward, meets the ground: a vertex for each of the trace. */
  public List<LonLat> outcrop() {
    return traceAtTop ? outcrop(trace, dipDeg, dipsRight, topKm) : trace;
  }

  /** The same, for a plane that is known by the line above its top edge. */
  public static List<LonLat> outcrop(
      List<LonLat> top, double dipDeg, boolean dipsRight, double topKm) {
    // A level plane meets the ground nowhere.
    if (dipDeg == 90 || topKm == 0 || dipDeg == 0) {
      return top;
    }
    LocalFrame frame = LocalFrame.around(top);
    Vec3 chord = chord(frame, top);
    double leftKm = (dipsRight ? topKm : -topKm) / Math.tan(Math.toRadians(dipDeg));
    Vec3 shift = new Vec3(-chord.y(), chord.x(), 0).times(leftKm / chord.length());
    return top.stream().map(place -> frame.place(frame.project(place, 0).plus(shift))).toList();
  }

  /** A parallelogram below each segment of a stretch of the trace, which may run either way. */
  List<Patch> patches(LocalFrame frame, List<LonLat> stretch) {
    Vec3 chord = chord(frame, trace);
    double dip = Math.toRadians(dipDeg);
    double sideways = (dipsRight ? 1 : -1) * Math.cos(dip) / chord.length();
    Vec3 downDip = new Vec3(chord.y() * sideways, -chord.x() * sideways, Math.sin(dip));
    Vec3 toTop = traceAtTop ? new Vec3(0, 0, topKm) : downDip.times(topKm / downDip.z());
    List<Patch> patches = new ArrayList<>();
    Vec3 from = frame.project(stretch.get(0), 0);
    for (LonLat place : Lines.followed(stretch, Lines.SHAKING_SAG_KM)) {
      Vec3 to = frame.project(place, 0);
      if (to.minus(from).length() > 1e-6) {
        patches.add(Patch.parallelogram(from.plus(toTop), to.minus(from), downDip.times(widthKm)));
        from = to;
      }
    }
    return patches;
  }
}
