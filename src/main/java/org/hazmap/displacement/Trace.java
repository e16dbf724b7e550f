package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.Lines;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Strands;
import org.hazmap.geo.Vec3;
import org.locationtech.jts.geom.Envelope;

/**
 * A fault's trace as one line on the sphere. Gaps between its parts have no length, and a strand
 * beside it takes its positions from it.
 */
final class Trace {
  /** Nearer than this to the line between the walls, on the unit sphere, a site is on neither. */
  private static final double ON_LINE = 1e-12;

  private final List<Arc> arcs = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final double lengthKm;
  private final ArcTree tree;

  /** The arcs that give the length, which come first. */
  private final ArcTree trunk;

  private final int trunkArcs;

  /** The side of a dipping fault. A vertical one has no hanging wall, so a site is on either. */
  enum Wall {
    HANGING,
    FOOT,
    EITHER
  }

  /** An arc's place in the line, and the direction that counts as left at each of its ends. */
  private record Link(double startKm, Vec3 leftAtStart, Vec3 leftAtEnd, DipSide dipSide) {}

  /** The trace's nearest point to a site. */
  final class Foot {
    private final Vec3 site;
    private final int index;
    private final Arc arc;
    private final Link link;
    private final double distanceKm;

    private Foot(Vec3 site, int index) {
      this.site = site;
      this.index = index;
      arc = arcs.get(index);
      link = links.get(index);
      distanceKm = Arc.kmOfChord(arc.chordTo(site));
    }

    double distanceKm() {
      return distanceKm;
    }

    double alongKm() {
      return index < trunkArcs
          ? link.startKm() + arc.alongKm(site)
          : new Foot(site, trunk.nearest(site)).alongKm();
    }

    double traceKm() {
      return lengthKm;
    }

    Wall wall() {
      double left;
      if (arc.isBeside(site)) {
        left = site.dot(arc.left());
      } else {
        left =
            arc.startIsNearer(site)
                ? site.minus(arc.start()).dot(link.leftAtStart())
                : site.minus(arc.end()).dot(link.leftAtEnd());
      }
      if (link.dipSide() == DipSide.VERTICAL || Math.abs(left) < ON_LINE) {
        return Wall.EITHER;
      }
      return (left > 0) == (link.dipSide() == DipSide.LEFT) ? Wall.HANGING : Wall.FOOT;
    }
  }

  Trace(List<List<LonLat>> lines, List<DipSide> dipSides, boolean indexed) {
    List<TracePart> inLine = new ArrayList<>();
    List<TracePart> beside = new ArrayList<>();
    for (Strands.Stretch stretch : Strands.of(lines)) {
      (stretch.beside() ? beside : inLine)
          .add(new TracePart(stretch.of(lines.get(stretch.line())), dipSides.get(stretch.line())));
    }
    lengthKm = add(TracePart.chain(inLine));
    trunkArcs = arcs.size();
    trunk = new ArcTree(List.copyOf(arcs), indexed);
    add(TracePart.tidied(beside));
    tree = beside.isEmpty() ? trunk : new ArcTree(arcs, indexed);
  }

  /** Adds parts end to end, and returns their length. */
  private double add(List<TracePart> parts) {
    double km = 0;
    for (TracePart part : parts) {
      List<Vec3> points =
          Lines.followed(part.points(), Lines.FINE_SAG_KM).stream().map(Vec3::of).toList();
      List<Arc> run =
          IntStream.range(1, points.size())
              .mapToObj(i -> Arc.between(points.get(i - 1), points.get(i)))
              .toList();
      // Past an end the walls part along the overall strike, which a hooked tip does not turn.
      Vec3 overall = Arc.leftOf(points.get(0), points.get(run.size()));
      for (int i = 0; i < run.size(); i++) {
        Vec3 left = run.get(i).left();
        Vec3 atStart = i == 0 ? overall : left.plus(run.get(i - 1).left());
        Vec3 atEnd = i == run.size() - 1 ? overall : left.plus(run.get(i + 1).left());
        links.add(new Link(km, atStart, atEnd, part.dipSide()));
        km += run.get(i).lengthKm();
      }
      arcs.addAll(run);
    }
    return km;
  }

  Envelope shadow(double marginKm) {
    return tree.shadow(marginKm);
  }

  Foot foot(Vec3 site) {
    return new Foot(site, tree.nearest(site));
  }

  /** Whether the trace enters or touches a box of longitude and latitude. */
  boolean crosses(Envelope cell) {
    List<Vec3> corners =
        Stream.of(
                new LonLat(cell.getMinX(), cell.getMinY()),
                new LonLat(cell.getMaxX(), cell.getMinY()),
                new LonLat(cell.getMaxX(), cell.getMaxY()),
                new LonLat(cell.getMinX(), cell.getMaxY()))
            .map(Vec3::of)
            .toList();
    List<Vec3> edges =
        IntStream.range(0, 4)
            .mapToObj(i -> Arc.leftOf(corners.get(i), corners.get((i + 1) % 4)))
            .toList();
    return arcs.stream().anyMatch(arc -> arc.enters(edges));
  }
}
