package org.hazmap.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** The surface that breaks in one rupture, and the distances to it. */
public final class FaultSurface {
  private static final double SLIVER_DEG2 = 1e-11;

  /** Up to this many are tried one by one. */
  private static final int FEW_PATCHES = 8;

  /** A point is a patch of this size. */
  private static final double POINT_KM = 1e-4;

  private final LocalFrame frame;
  private final Patch[] patches;

  /** Made on first use. Threads may race to make equal immutable trees. */
  private @Nullable PatchTree tree;

  private final double[] areasKm2;
  private final double[] startsKm;
  private final double areaKm2;
  private final Vec3 centre;
  private final List<Asperity> asperities;

  /** The last of the patches, which add no length. */
  private final List<SidePatch> sides;

  /** A part that slips more, or less, than the rest: the ratio squared weighs its energy. */
  public record Asperity(FaultSurface part, double slipRatio) {}

  private FaultSurface(LocalFrame frame, List<Patch> pieces) {
    this(frame, pieces, List.of(), List.of());
  }

  private FaultSurface(
      LocalFrame frame, List<Patch> trunk, List<SidePatch> sides, List<Asperity> asperities) {
    this.sides = sides;
    this.frame = frame;
    this.asperities = asperities;
    patches = trunk.toArray(new Patch[trunk.size() + sides.size()]);
    for (int i = 0; i < sides.size(); i++) {
      patches[trunk.size() + i] = sides.get(i).patch();
    }
    areasKm2 = new double[patches.length];
    startsKm = new double[trunk.size() + 1];
    Vec3 moment = new Vec3(0, 0, 0);
    double area = 0;
    for (int i = 0; i < patches.length; i++) {
      areasKm2[i] = patches[i].areaKm2();
      if (i < trunk.size()) {
        startsKm[i + 1] = startsKm[i] + patches[i].lengthKm();
      }
      moment = moment.plus(patches[i].centre().times(areasKm2[i]));
      area += areasKm2[i];
    }
    areaKm2 = area;
    centre = moment.times(1 / area);
  }

  /**
   * Planes that break as one. Their {@link Strands trunk} is laid end to end, the way that the
   * first runs.
   */
  public static FaultSurface of(List<FaultPlane> planes) {
    LocalFrame frame =
        LocalFrame.around(planes.stream().flatMap(plane -> plane.trace().stream()).toList());
    Vec3 longest =
        planes.stream()
            .map(plane -> FaultPlane.chord(frame, plane.trace()))
            .max(Comparator.comparingDouble(Vec3::length))
            .orElseThrow();
    Vec3 heading =
        longest.times(FaultPlane.chord(frame, planes.get(0).trace()).dot(longest) < 0 ? -1 : 1);
    List<List<Patch>> trunk = new ArrayList<>();
    List<Patch> beside = new ArrayList<>();
    for (Strands.Stretch stretch : Strands.of(planes.stream().map(FaultPlane::outcrop).toList())) {
      FaultPlane plane = planes.get(stretch.line());
      List<LonLat> line = stretch.of(plane.trace());
      if (FaultPlane.chord(frame, plane.trace()).dot(heading) < 0) {
        Collections.reverse(line);
      }
      List<Patch> patches = plane.patches(frame, line);
      if (stretch.beside()) {
        beside.addAll(patches);
      } else if (!patches.isEmpty()) {
        trunk.add(patches);
      }
    }
    trunk.sort(Comparator.comparingDouble(run -> run.get(0).corners().get(0).dot(heading)));
    List<Patch> inLine = trunk.stream().flatMap(List::stream).toList();
    return new FaultSurface(frame, inLine, SidePatch.along(inLine, beside), List.of());
  }

  /** Polygons laid on a plate, as triangles of at most 0.1°. */
  public static FaultSurface draped(Geometry outline, ToDoubleFunction<LonLat> depthKm) {
    LocalFrame frame = LocalFrame.around(Shapes.places(outline.getEnvelope()));
    List<Patch> patches = new ArrayList<>();
    for (MeshCell cell : Region.of(outline).meshCells().keySet()) {
      Geometry piece = outline.intersection(Shapes.FACTORY.toGeometry(cell.envelope()));
      for (Polygon polygon : Shapes.polygons(piece)) {
        for (Polygon triangle : Shapes.polygons(PolygonTriangulator.triangulate(polygon))) {
          if (triangle.getArea() > SLIVER_DEG2) {
            List<Vec3> corners =
                Shapes.places(triangle).stream()
                    .map(place -> frame.project(place, depthKm.applyAsDouble(place)))
                    .toList();
            patches.add(Patch.triangle(corners.get(0), corners.get(1), corners.get(2)));
          }
        }
      }
    }
    return new FaultSurface(frame, patches);
  }

  /** A surface known by some of its points, each of which stands for as much of it. */
  public static FaultSurface ofPoints(List<LonLat> places, double[] depthsKm) {
    LocalFrame frame = LocalFrame.around(places);
    Vec3 along = new Vec3(POINT_KM, 0, 0);
    Vec3 across = new Vec3(0, POINT_KM, 0);
    return new FaultSurface(
        frame,
        IntStream.range(0, depthsKm.length)
            .mapToObj(
                i -> Patch.parallelogram(frame.project(places.get(i), depthsKm[i]), along, across))
            .toList());
  }

  /** Whether any of it is known by points alone, so that its area is not. */
  public boolean hasPoints() {
    return Arrays.stream(areasKm2).anyMatch(km2 -> km2 < 2 * POINT_KM * POINT_KM);
  }

  /** Several surfaces as one rupture, in a frame among them. */
  public static FaultSurface joined(List<FaultSurface> surfaces) {
    if (surfaces.size() == 1) {
      return surfaces.get(0);
    }
    LocalFrame frame = LocalFrame.around(surfaces.stream().map(FaultSurface::centre).toList());
    List<Patch> patches = new ArrayList<>();
    for (FaultSurface surface : surfaces) {
      for (Patch patch : surface.patches) {
        List<Vec3> at =
            patch.corners().stream()
                .map(c -> frame.project(surface.frame.place(c), c.z()))
                .toList();
        patches.add(
            at.size() == 3
                ? Patch.triangle(at.get(0), at.get(1), at.get(2))
                : Patch.parallelogram(
                    at.get(0), at.get(1).minus(at.get(0)), at.get(3).minus(at.get(0))));
      }
    }
    return new FaultSurface(frame, patches);
  }

  public FaultSurface withAsperities(List<Asperity> parts) {
    return new FaultSurface(frame, patches().subList(0, startsKm.length - 1), sides, parts);
  }

  /** The part of planes between fractions of their length and width, in the same frame. */
  public FaultSurface part(double fromAlong, double toAlong, double fromDown, double toDown) {
    double fromKm = fromAlong * lengthKm();
    double toKm = toAlong * lengthKm();
    List<Patch> kept = new ArrayList<>();
    int found = Arrays.binarySearch(startsKm, fromKm);
    for (int i = Math.max(0, found < 0 ? -found - 2 : found);
        i < startsKm.length - 1 && startsKm[i] < toKm;
        i++) {
      double km = startsKm[i + 1] - startsKm[i];
      double from = Math.max(0, (fromKm - startsKm[i]) / km);
      double to = Math.min(1, (toKm - startsKm[i]) / km);
      if ((to - from) * km > 1e-7) {
        kept.add(patches[i].part(from, to, fromDown, toDown));
      }
    }
    for (SidePatch side : sides) {
      double km = side.toKm() - side.fromKm();
      double from = Math.max(0, (fromKm - side.fromKm()) / km);
      double to = Math.min(1, (toKm - side.fromKm()) / km);
      if ((to - from) * side.patch().lengthKm() > 1e-7) {
        kept.add(side.patch().part(from, to, fromDown, toDown));
      }
    }
    return new FaultSurface(frame, kept);
  }

  public LocalFrame frame() {
    return frame;
  }

  public List<Patch> patches() {
    return List.of(patches);
  }

  /** The length of planes along their traces, where those side by side count once. */
  public double lengthKm() {
    return startsKm[startsKm.length - 1];
  }

  /**
   * The mean width of planes down dip. One below another adds to it, and one beside it does not.
   */
  public double widthKm() {
    double trunkKm2 =
        Arrays.stream(patches, 0, startsKm.length - 1)
            .mapToDouble(p -> p.lengthKm() * p.widthKm())
            .sum();
    return (trunkKm2 + sides.stream().mapToDouble(SidePatch::addedKm2).sum()) / lengthKm();
  }

  /** Whether some planes lie mostly below or above others. */
  public boolean isStacked() {
    return sides.stream().anyMatch(side -> side.ownShare() > 0.5 && side.addedKm2() > 1);
  }

  public double areaKm2() {
    return areaKm2;
  }

  public LonLat centre() {
    return frame.place(centre);
  }

  public double centreDepthKm() {
    return centre.z();
  }

  /** How far the surface reaches from its frame's origin, along the ground. */
  public double radiusKm() {
    return Arrays.stream(patches)
        .flatMap(patch -> patch.corners().stream())
        .mapToDouble(corner -> Math.hypot(corner.x(), corner.y()))
        .max()
        .orElse(0);
  }

  /** The squared shortest distance from a site, given in this surface's frame. */
  public double squaredKm(Vec3 site) {
    return squaredKm(site.x(), site.y());
  }

  private double squaredKm(double xKm, double yKm) {
    if (patches.length > FEW_PATCHES) {
      return tree().squaredKm(xKm, yKm, Double.POSITIVE_INFINITY);
    }
    double least = Double.POSITIVE_INFINITY;
    for (Patch patch : patches) {
      least = Math.min(least, patch.squaredKm(xKm, yKm));
    }
    return least;
  }

  private PatchTree tree() {
    PatchTree made = tree;
    if (made == null) {
      made = new PatchTree(patches);
      tree = made;
    }
    return made;
  }

  /** The same for many sites. */
  public void squaredKm(double[] xKm, double[] yKm, double[] bySite) {
    if (patches.length == 1) {
      patches[0].squaredKm(xKm, yKm, xKm.length, bySite);
    } else if (xKm.length > FEW_PATCHES && areaKm2 < 2 * POINT_KM * POINT_KM * patches.length) {
      tree().squaredKmToPoints(xKm, yKm, bySite);
    } else if (xKm.length > FEW_PATCHES && patches.length <= FEW_PATCHES) {
      double[] toPatch = new double[xKm.length];
      Arrays.fill(bySite, 0, xKm.length, Double.POSITIVE_INFINITY);
      for (Patch patch : patches) {
        patch.squaredKm(xKm, yKm, xKm.length, toPatch);
        for (int i = 0; i < xKm.length; i++) {
          bySite[i] = Math.min(bySite[i], toPatch[i]);
        }
      }
    } else {
      for (int i = 0; i < xKm.length; i++) {
        bySite[i] = squaredKm(xKm[i], yKm[i]);
      }
    }
  }

  /** The squared equivalent hypocentral distance: Xeq⁻² = Σ eᵢ Xᵢ⁻² / Σ eᵢ (Ohno et al. 1993). */
  public double squaredXeqKm(Vec3 site) {
    double energy = areaKm2;
    double received = received(site);
    for (Asperity asperity : asperities) {
      double extra = asperity.slipRatio() * asperity.slipRatio() - 1;
      energy += extra * asperity.part().areaKm2;
      received += extra * asperity.part().received(site);
    }
    return energy / received;
  }

  private double received(Vec3 site) {
    double sum = 0;
    for (int i = 0; i < patches.length; i++) {
      sum += areasKm2[i] * patches[i].meanInverseSquare(site.x(), site.y());
    }
    return sum;
  }

  /** The ground above the surface; empty for vertical planes. */
  public Geometry projection() {
    List<Geometry> pieces = new ArrayList<>();
    for (Patch patch : patches) {
      Polygon piece = Shapes.polygon(patch.corners().stream().map(frame::place).toList());
      if (piece.getArea() > 1e-9 && piece.isValid()) {
        pieces.add(piece);
      }
    }
    return pieces.isEmpty() ? Shapes.FACTORY.createPolygon() : OverlayNGRobust.union(pieces);
  }
}
