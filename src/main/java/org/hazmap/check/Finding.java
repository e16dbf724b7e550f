package org.hazmap.check;

import java.util.List;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.Sphere;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Something wrong or doubtful in the input.
 *
 * @param where the file and feature that the message speaks of
 * @param features the names of all the features concerned
 * @param areaKm2 the area concerned, or NaN
 * @param place the very place, in lon/lat; null for a feature that has no geometry
 */
public record Finding(
    FindingKind kind,
    Severity severity,
    String where,
    List<String> features,
    Message message,
    double areaKm2,
    @Nullable Geometry place) {

  /** A finding about one feature, with no area. */
  static Finding about(
      Subject subject,
      FindingKind kind,
      Severity severity,
      Message message,
      @Nullable Geometry place) {
    return new Finding(
        kind, severity, subject.where(), List.of(subject.name()), message, Double.NaN, place);
  }

  /** A finding about an area and the features round it, spoken of from the first. */
  static Finding ofArea(
      List<? extends Subject> subjects,
      FindingKind kind,
      Severity severity,
      Message message,
      Geometry area) {
    return new Finding(
        kind,
        severity,
        subjects.get(0).where(),
        subjects.stream().map(Subject::name).toList(),
        message,
        Sphere.areaKm2(area),
        area);
  }

  /**
   * Whether a hazard computed in spite of this would be meaningless. Zones that overlap still give
   * the sum that was asked for, so they are errors to {@code check} but only warn in a run.
   */
  public boolean stopsRun() {
    return severity == Severity.ERROR
        && kind != FindingKind.OVERLAP
        && kind != FindingKind.DUPLICATE;
  }

  /** The finding as a line for the terminal. */
  public String line() {
    return severity.label() + ": " + where + ": " + message + " [" + kind.label() + "]";
  }
}
