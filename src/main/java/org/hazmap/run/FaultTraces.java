package org.hazmap.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The lines at which a study's faults meet the ground. Thread-safe. */
final class FaultTraces {
  private final List<Trace> traces = new ArrayList<>();

  /** A fault's nearest line to a place, and how far it is along the ground. */
  record Nearest(Source fault, Geometry trace, double km) {}

  private record Trace(Source fault, Geometry line, Circle circle) {}

  /** A circle that holds a geometry. */
  private record Circle(Vec3 middle, double radiusKm) {
    static Circle about(Geometry geometry) {
      Envelope box = geometry.getEnvelopeInternal();
      LonLat middle = new LonLat(box.centre().x, box.centre().y);
      return new Circle(
          Vec3.of(middle),
          Math.max(
              Sphere.distanceKm(middle, new LonLat(box.getMinX(), box.getMinY())),
              Sphere.distanceKm(middle, new LonLat(box.getMinX(), box.getMaxY()))));
    }

    /** Nothing in the two circles is nearer than this, as a chord is shorter than its arc. */
    double gapKm(Circle other) {
      return Sphere.RADIUS_KM * middle.minus(other.middle).length() - radiusKm - other.radiusKm;
    }
  }

  FaultTraces(List<Source> sources) {
    for (Source source : sources) {
      source.tree().variants().stream()
          .flatMap(
              variant ->
                  variant.value().shape() instanceof SourceVariant.Fault fault
                      ? outcrops(fault)
                      : Stream.empty())
          .distinct()
          .map(Shapes::line)
          .forEach(line -> traces.add(new Trace(source, line, Circle.about(line))));
    }
  }

  /** Listed rectangles are planes without a drawn trace. */
  private static Stream<List<LonLat>> outcrops(SourceVariant.Fault fault) {
    return fault.outcrops().size() < fault.planes().size()
        ? Stream.concat(fault.outcrops().stream(), fault.planes().stream().map(FaultPlane::outcrop))
        : fault.outcrops().stream();
  }

  /** Of faults that are equally near, the first in the model. */
  Optional<Nearest> nearest(Geometry shape) {
    if (traces.isEmpty()) {
      return Optional.empty();
    }
    Circle circle = Circle.about(shape);
    double[] gapsKm = new double[traces.size()];
    int likeliest = 0;
    for (int i = 0; i < gapsKm.length; i++) {
      gapsKm[i] = traces.get(i).circle().gapKm(circle);
      likeliest = gapsKm[i] < gapsKm[likeliest] ? i : likeliest;
    }
    int best = likeliest;
    double leastKm = Sphere.distanceKm(shape, traces.get(best).line());
    for (int i = 0; i < gapsKm.length; i++) {
      if (i != likeliest && gapsKm[i] <= leastKm) {
        double km = Sphere.distanceKm(shape, traces.get(i).line());
        if (km < leastKm || (km == leastKm && i < best)) {
          best = i;
          leastKm = km;
        }
      }
    }
    return Optional.of(new Nearest(traces.get(best).fault(), traces.get(best).line(), leastKm));
  }
}
