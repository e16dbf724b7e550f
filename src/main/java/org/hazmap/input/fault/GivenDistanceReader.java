package org.hazmap.input.fault;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.motion.CircularFault;
import org.hazmap.motion.Motion;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.GivenDistance;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Ruptures;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.SourceVariant;
import org.locationtech.jts.geom.Geometry;

/** Reads the shaking of a fault with {@code xeq_km}, which lies where it is drawn, if it is. */
final class GivenDistanceReader {
  private static final int BEARINGS = 72;

  private GivenDistanceReader() {}

  static Shaking read(
      SourceValues fields,
      SourceTraits traits,
      SourceVariant.Fault shape,
      Magnitudes mags,
      Occurrence occurrence,
      ModelContext context) {
    if (fields.option(SourceKey.RUPTURE, FaultReader.Extent.WHOLE) != FaultReader.Extent.WHOLE) {
      throw fields.error(SourceMessage.FLOATING_WITHOUT_PLANE.of());
    }
    Motion motion = Objects.requireNonNull(traits.motion());
    double depthKm = motion.usesDepth() ? fields.number(SourceKey.DEPTH_KM) : 0;
    Optional<LonLat> site = context.firstSite().map(Site::place);
    Geometry drawn = shape.geometry();
    if (!motion.regionAreas().isEmpty() && !drawn.isEmpty()) {
      motion = motion.at(centre(fields, shape));
    } else if (!motion.regionAreas().isEmpty() && site.isPresent()) {
      fields.warn(SourceMessage.XEQ_WITHOUT_PLACE.of());
      motion = motion.throughout(circle(site.get(), shape.xeqKm()));
    }
    double nearestKm =
        drawn.isEmpty() || site.isEmpty()
            ? shape.xeqKm()
            : Math.min(shape.xeqKm(), Sphere.distanceKm(Shapes.point(site.get()), drawn));
    HazardPlan hazard = context.plans().hazard();
    if (hazard != null && nearestKm > hazard.maxDistanceKm()) {
      fields.warn(SourceMessage.XEQ_OUT_OF_REACH.of());
    }

    Ruptures ruptures = new GivenDistance(mags, shape.xeqKm(), nearestKm, depthKm);
    return new Shaking(
        new Earthquakes(traits.type(), traits.rakeDeg(), occurrence, ruptures),
        motion,
        traits.ground());
  }

  /** The Xeq of a disc of a fault's area about its centre, which faces the site. */
  static double ofCircleKm(FaultSurface surface, Site site) {
    return CircularFault.xeqOfRadiusKm(
        Math.sqrt(surface.areaKm2() / Math.PI),
        Math.hypot(Sphere.distanceKm(site.place(), surface.centre()), surface.centreDepthKm()));
  }

  /** The middle of the rupture, as for any other fault, or else of what is drawn. */
  private static LonLat centre(SourceValues fields, SourceVariant.Fault shape) {
    List<SourceValues> parts = FaultShapeReader.parts(fields);
    FaultSurface surface =
        FaultShapeReader.read(fields, parts, FaultShapeReader.hasPlanes(parts)).surface();
    return surface != null
        ? surface.centre()
        : Shapes.places(shape.geometry().getCentroid()).get(0);
  }

  private static List<LonLat> circle(LonLat site, double km) {
    LocalFrame frame = new LocalFrame(site);
    return IntStream.range(0, BEARINGS)
        .mapToDouble(i -> 2 * Math.PI * i / BEARINGS)
        .mapToObj(angle -> frame.place(new Vec3(km * Math.sin(angle), km * Math.cos(angle), 0)))
        .toList();
  }
}
