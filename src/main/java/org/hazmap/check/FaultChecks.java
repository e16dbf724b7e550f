package org.hazmap.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Names;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Checks fault traces, the values stated for them, and that the two agree. */
public final class FaultChecks {
  private static final double SHORTEST_KM = 0.001;

  /** Traces that keep within about 10 m of each other are the same. */
  private static final double SAME_TRACE_DEG = 1e-4;

  /** A factor of 1.5 in length is 0.3 in magnitude by Matsuda (1975). */
  private static final double LENGTH_FACTOR = 1.5;

  /** Half the spacing of the eight compass points: nearer the strike, the side is in doubt. */
  private static final double DOUBTFUL_DEG = 22.5;

  private static final double ALONG_STRIKE_DEG = 1;

  private FaultChecks() {}

  public static List<Finding> check(List<FaultShape> faults) {
    List<Finding> findings = new ArrayList<>();
    List<FaultShape> drawn = new ArrayList<>();
    for (FaultShape fault : faults) {
      Geometry trace = fault.trace();
      findings.addAll(Stated.check(fault, fault.stated(), trace));
      if (trace != null && Measures.lengthKm(trace) < SHORTEST_KM) {
        findings.add(
            Finding.about(
                fault,
                FindingKind.ZERO_LENGTH,
                Severity.ERROR,
                CheckMessage.TRACE_WITHOUT_LENGTH.of(),
                point(trace)));
      } else if (trace != null) {
        drawn.add(fault);
        Shapes.lines(trace).forEach(part -> partFinding(fault, part).ifPresent(findings::add));
        length(fault, trace).ifPresent(findings::add);
        dipDirection(fault, trace).ifPresent(findings::add);
      }
    }
    findings.addAll(duplicates(drawn));
    return findings;
  }

  private static Geometry point(Geometry line) {
    return Shapes.FACTORY.createPoint(line.getCoordinate());
  }

  private static Optional<Finding> partFinding(FaultShape fault, LineString part) {
    if (Measures.lengthKm(part) < SHORTEST_KM) {
      return Optional.of(
          Finding.about(
              fault,
              FindingKind.ZERO_LENGTH,
              Severity.WARNING,
              CheckMessage.PART_WITHOUT_LENGTH.of(Coordinates.text(part.getCoordinate())),
              point(part)));
    }
    if (part.isClosed()) {
      return Optional.of(
          Finding.about(
              fault,
              FindingKind.SELF_CROSSING,
              Severity.WARNING,
              CheckMessage.TRACE_CLOSED.of(),
              point(part)));
    }
    Coordinate crossing = new IsSimpleOp(part).getNonSimpleLocation();
    return Optional.ofNullable(crossing)
        .map(
            place ->
                Finding.about(
                    fault,
                    FindingKind.SELF_CROSSING,
                    Severity.WARNING,
                    CheckMessage.TRACE_CROSSES_ITSELF.of(Coordinates.text(place)),
                    Shapes.FACTORY.createPoint(place)));
  }

  /** A trace in strands may be stated as their sum or as the distance from end to end. */
  private static Optional<Finding> length(FaultShape fault, Geometry trace) {
    double statedKm = fault.value(Stated.LENGTH_KM);
    double drawnKm = Measures.lengthKm(trace);
    double spanKm = spanKm(trace);
    if (!(statedKm > LENGTH_FACTOR * Math.max(drawnKm, spanKm)
        || statedKm < Math.min(drawnKm, spanKm) / LENGTH_FACTOR)) {
      return Optional.empty();
    }
    boolean metres = statedKm > 500 * drawnKm && statedKm < 2000 * drawnKm;
    Message message =
        CheckMessage.LENGTH_DIFFERS.of(
            statedKm,
            Measures.rounded(drawnKm),
            metres ? CheckMessage.KM_NOT_METRES.of() : CheckMessage.CHECK_WHICH.of());
    return Optional.of(Finding.about(fault, FindingKind.LENGTH, Severity.WARNING, message, trace));
  }

  /** The distance between the ends, as found by going twice to the furthest vertex. */
  private static double spanKm(Geometry trace) {
    List<LonLat> places = Shapes.places(trace);
    LonLat end =
        Collections.max(
            places, Comparator.comparingDouble(place -> Sphere.distanceKm(places.get(0), place)));
    return places.stream().mapToDouble(place -> Sphere.distanceKm(end, place)).max().orElseThrow();
  }

  /** Each part dips at right angles to the line between its own ends, so each is looked at. */
  private static Optional<Finding> dipDirection(FaultShape fault, Geometry trace) {
    double azimuthDeg = fault.value(Stated.DIP_DIR);
    if (Double.isNaN(azimuthDeg) || fault.value(Stated.DIP) == 90) {
      return Optional.empty();
    }
    ToDoubleFunction<LineString> offStrikeDeg =
        part -> Math.abs(Math.IEEEremainder(azimuthDeg - strikeDeg(part), 180));
    return Shapes.lines(trace).stream()
        .filter(part -> !part.isClosed() && offStrikeDeg.applyAsDouble(part) < DOUBTFUL_DEG)
        .min(Comparator.comparingDouble(offStrikeDeg))
        .map(
            part ->
                Finding.about(
                    fault,
                    FindingKind.DIP_DIRECTION,
                    offStrikeDeg.applyAsDouble(part) < ALONG_STRIKE_DEG
                            && trace.getNumGeometries() == 1
                        ? Severity.ERROR
                        : Severity.WARNING,
                    CheckMessage.DIP_SIDE_DOUBTFUL.of(
                        azimuthDeg, Math.floorMod(Math.round(strikeDeg(part)), 360)),
                    part));
  }

  private static double strikeDeg(LineString part) {
    return FaultPlane.strikeDeg(Shapes.places(part));
  }

  /** Each fault is reported once, against the first that it repeats. */
  private static List<Finding> duplicates(List<FaultShape> faults) {
    List<Geometry> traces =
        faults.stream().map(fault -> Objects.requireNonNull(fault.trace())).toList();
    ShapeIndex index = new ShapeIndex(traces);
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < faults.size(); i++) {
      for (int j : index.near(traces.get(i).getEnvelopeInternal(), SAME_TRACE_DEG)) {
        if (j < i && isSame(traces.get(i), traces.get(j))) {
          FaultShape fault = faults.get(i);
          String other = faults.get(j).name();
          findings.add(
              new Finding(
                  FindingKind.DUPLICATE,
                  Severity.WARNING,
                  fault.where(),
                  List.of(fault.name(), other),
                  CheckMessage.SAME_TRACE.of(Names.quoted(other)),
                  Double.NaN,
                  traces.get(i)));
          break;
        }
      }
    }
    return findings;
  }

  private static boolean isSame(Geometry a, Geometry b) {
    Envelope around = a.getEnvelopeInternal();
    around.expandBy(SAME_TRACE_DEG);
    return around.covers(b.getEnvelopeInternal())
        && Math.abs(a.getLength() - b.getLength()) <= 0.05 * a.getLength()
        && (a.norm().equalsExact(b.norm())
            || DiscreteHausdorffDistance.distance(a, b) < SAME_TRACE_DEG);
  }
}
