package org.hazmap.geo.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.Vec3;

/**
 * Surfaces that break as one. Its dimensions are their means by area. Rx and Ry0 are from the
 * generalised coordinates GC2 of Spudich and Chiou (2015), USGS Open-File Report 2015-1028.
 */
public final class JoinedSurface implements Surface {
  /** A site this near to the line of a top edge is on it. */
  private static final double ON_LINE_KM = 1e-4;

  private final List<Surface> parts;
  private final Ball ball;
  private final Dimensions dimensions;
  private final LocalFrame frame;
  private final List<Piece> pieces = new ArrayList<>();
  private final double lengthKm;

  /** A straight piece of a top edge in plan, and where it starts along the whole. */
  private record Piece(Vec3 from, Vec3 along, double lengthKm, double startKm) {}

  /** Every part must have a top edge. */
  public JoinedSurface(List<Surface> parts) {
    this.parts = parts;
    Vec3 centre = Ball.about(parts.stream().map(part -> part.ball().centre()).toList()).centre();
    ball =
        new Ball(
            centre,
            parts.stream()
                .map(Surface::ball)
                .mapToDouble(one -> one.centre().minus(centre).length() + one.radiusKm())
                .max()
                .orElseThrow());
    dimensions =
        new Dimensions(
            mean(Dimensions::topKm), mean(Dimensions::dipDeg), mean(Dimensions::widthKm));
    frame = new LocalFrame(centre.place());
    List<List<Vec3>> edges =
        topEdges().stream()
            .map(edge -> edge.stream().map(at -> frame.project(Globe.unit(at))).toList())
            .toList();
    lay(edges);
    lengthKm =
        edges.stream()
            .flatMap(edge -> Stream.of(edge.get(0), edge.get(edge.size() - 1)))
            .mapToDouble(end -> coordinates(end).x())
            .max()
            .orElseThrow();
  }

  private double mean(ToDoubleFunction<Dimensions> of) {
    return parts.stream().mapToDouble(p -> p.areaKm2() * of.applyAsDouble(p.dimensions())).sum()
        / areaKm2();
  }

  private static Vec3 chord(List<Vec3> edge) {
    return edge.get(edge.size() - 1).minus(edge.get(0));
  }

  /** Turns the edges that run against the rest, and starts each where it lies along their sum. */
  private void lay(List<List<Vec3>> edges) {
    Vec3 trend = edges.stream().map(JoinedSurface::chord).reduce(new Vec3(0, 0, 0), Vec3::plus);
    Vec3 way = trend.length() > ON_LINE_KM ? trend : chord(edges.get(0));
    List<List<Vec3>> turned = new ArrayList<>();
    for (List<Vec3> edge : edges) {
      List<Vec3> copy = new ArrayList<>(edge);
      if (chord(edge).dot(way) < 0) {
        Collections.reverse(copy);
      }
      turned.add(copy);
    }
    Vec3 strike =
        Globe.unit(turned.stream().map(JoinedSurface::chord).reduce(Vec3::plus).orElseThrow());
    double originKm =
        turned.stream().mapToDouble(edge -> edge.get(0).dot(strike)).min().orElseThrow();
    for (List<Vec3> edge : turned) {
      double startKm = edge.get(0).dot(strike) - originKm;
      for (int i = 1; i < edge.size(); i++) {
        Vec3 step = edge.get(i).minus(edge.get(i - 1));
        pieces.add(new Piece(edge.get(i - 1), Globe.unit(step), step.length(), startKm));
        startKm += step.length();
      }
    }
  }

  /** U along the strike as x, and T across it as y: each piece's own, weighted by ∫ dl / r². */
  private Vec3 coordinates(Vec3 place) {
    double sum = 0;
    double alongKm = 0;
    double acrossKm = 0;
    for (Piece piece : pieces) {
      Vec3 offset = place.minus(piece.from());
      double u = offset.dot(piece.along());
      double t = offset.cross(piece.along()).z();
      boolean inLine = Math.abs(t) < ON_LINE_KM;
      if (inLine && u > -ON_LINE_KM && u < piece.lengthKm() + ON_LINE_KM) {
        return new Vec3(piece.startKm() + u, 0, 0);
      }
      double weight =
          inLine
              ? 1 / (u - piece.lengthKm()) - 1 / u
              : Math.atan2(piece.lengthKm() * t, t * t + u * (u - piece.lengthKm())) / t;
      sum += weight;
      alongKm += weight * (piece.startKm() + u);
      acrossKm += weight * t;
    }
    return new Vec3(alongKm / sum, acrossKm / sum, 0);
  }

  @Override
  public Sight from(Standpoint site) {
    List<Sight> sights = parts.stream().map(part -> part.from(site)).toList();
    return new Sight() {
      @Override
      public double rrupKm() {
        return sights.stream().mapToDouble(Sight::rrupKm).min().orElseThrow();
      }

      @Override
      public double rjbKm() {
        return sights.stream().mapToDouble(Sight::rjbKm).min().orElseThrow();
      }

      @Override
      public double rxKm() {
        return coordinates(frame.project(site.unit())).y();
      }

      @Override
      public double ry0Km() {
        double alongKm = coordinates(frame.project(site.unit())).x();
        return Globe.outsideKm(alongKm, alongKm - lengthKm);
      }
    };
  }

  @Override
  public Dimensions dimensions() {
    return dimensions;
  }

  @Override
  public double areaKm2() {
    return parts.stream().mapToDouble(Surface::areaKm2).sum();
  }

  /** That of the part which is nearest to the ground in the middle of them all. */
  @Override
  public Vec3 middle() {
    Standpoint above = Standpoint.of(Globe.unit(ball.centre()), 0);
    return Collections.min(parts, Comparator.comparingDouble(part -> part.from(above).rrupKm()))
        .middle();
  }

  @Override
  public Ball ball() {
    return ball;
  }

  @Override
  public List<List<Vec3>> topEdges() {
    return parts.stream().flatMap(part -> part.topEdges().stream()).toList();
  }
}
