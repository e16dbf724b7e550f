package org.hazmap.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.linearref.LengthLocationMap;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.math.Vector2D;

/**
 * The lines of one fault, cut into a trunk that runs its length once and the stretches that lie
 * beside it. Lines side by side, or overlapping en echelon, are one zone and add no length.
 */
public final class Strands {
  /** Matsuda (1990) takes faults within 5 km of each other as one source (unconfirmed). */
  public static final double ZONE_WIDTH_KM = 5;

  private static final double LEAST_COSINE = Math.cos(Math.toRadians(45));

  /** An overlap or a stub shorter than this is an accident of digitising. */
  private static final double SHORTEST_KM = 0.02;

  /** To the metre, and then by place, so that the order of digitising does not matter. */
  private static final Comparator<Flat> LONGEST_FIRST =
      Comparator.<Flat>comparingLong(flat -> -Math.round(1000 * flat.line().getLength()))
          .thenComparingDouble(flat -> flat.line().getEnvelopeInternal().getMinX())
          .thenComparingDouble(flat -> flat.line().getEnvelopeInternal().getMinY());

  private Strands() {}

  /**
   * A stretch of one of the lines.
   *
   * @param from the number of the vertex at which it starts, with a fraction between two
   * @param beside whether another line already covers this part of the fault's length
   */
  public record Stretch(int line, double from, double to, boolean beside) {
    /** This stretch of its line, or of one that matches it vertex for vertex. */
    public List<LonLat> of(List<LonLat> whole) {
      List<LonLat> places = new ArrayList<>(List.of(at(whole, from)));
      places.addAll(whole.subList((int) from + 1, (int) Math.ceil(to)));
      places.add(at(whole, to));
      return places;
    }

    private static LonLat at(List<LonLat> line, double vertex) {
      int before = (int) vertex;
      return vertex == before
          ? line.get(before)
          : Lines.between(line.get(before), line.get(before + 1), vertex - before);
    }
  }

  /** Distances along a line. */
  private record Span(double fromKm, double toKm) {}

  /** A line in a flat frame, and the unit vector from its first point to its last. */
  private record Flat(int index, LineString line, Vector2D axis, Span reach) {
    static Flat of(int index, List<LonLat> places, LocalFrame frame) {
      Coordinate[] points =
          places.stream()
              .map(place -> frame.project(place, 0))
              .map(p -> new Coordinate(p.x(), p.y()))
              .toArray(Coordinate[]::new);
      Vector2D axis = Vector2D.create(points[0], points[points.length - 1]).normalize();
      DoubleSummaryStatistics along =
          Arrays.stream(points).mapToDouble(p -> axis.dot(Vector2D.create(p))).summaryStatistics();
      return new Flat(
          index,
          Shapes.FACTORY.createLineString(points),
          axis,
          new Span(along.getMin(), along.getMax()));
    }

    /** The part of this line that runs abreast of another, if its middle is near enough. */
    Optional<Span> beside(Flat other, double widthKm) {
      if (Math.abs(axis.dot(other.axis)) < LEAST_COSINE
          || line.getEnvelopeInternal().distance(other.line.getEnvelopeInternal()) > widthKm) {
        return Optional.empty();
      }
      double fromKm = Double.POSITIVE_INFINITY;
      double toKm = 0;
      double km = 0;
      for (int i = 1; i < line.getNumPoints(); i++) {
        Coordinate start = line.getCoordinateN(i - 1);
        Coordinate end = line.getCoordinateN(i);
        double run = other.axis.dot(Vector2D.create(start, end));
        double first = (other.reach.fromKm - other.axis.dot(Vector2D.create(start))) / run;
        double last = (other.reach.toKm - other.axis.dot(Vector2D.create(start))) / run;
        double enters = Math.max(0, Math.min(first, last));
        double leaves = Math.min(1, Math.max(first, last));
        if (enters < leaves) {
          fromKm = Math.min(fromKm, km + enters * start.distance(end));
          toKm = km + leaves * start.distance(end);
        }
        km += start.distance(end);
      }
      if (toKm - fromKm < SHORTEST_KM) {
        return Optional.empty();
      }
      Coordinate middle = new LengthIndexedLine(line).extractPoint((fromKm + toKm) / 2);
      return other.line.isWithinDistance(Shapes.FACTORY.createPoint(middle), widthKm)
          ? Optional.of(new Span(fromKm, toKm))
          : Optional.empty();
    }

    Stretch stretch(double fromKm, double toKm, boolean beside) {
      return new Stretch(index, vertex(fromKm), vertex(toKm), beside);
    }

    private double vertex(double km) {
      if (km >= line.getLength()) {
        return line.getNumPoints() - 1;
      }
      LinearLocation place = LengthLocationMap.getLocation(line, km);
      return place.getSegmentIndex() + place.getSegmentFraction();
    }

    /** This line's stretches, given the spans that others cover. */
    List<Stretch> cut(List<Span> covered) {
      List<Stretch> stretches = new ArrayList<>();
      double endKm = line.getLength();
      double doneKm = 0;
      for (Span span : covered.stream().sorted(Comparator.comparingDouble(Span::fromKm)).toList()) {
        if (span.fromKm > doneKm + SHORTEST_KM) {
          stretches.add(stretch(doneKm, span.fromKm, false));
          doneKm = span.fromKm;
        }
        double toKm = span.toKm > endKm - SHORTEST_KM ? endKm : span.toKm;
        if (toKm > doneKm + 1e-6) {
          stretches.add(stretch(doneKm, toKm, true));
          doneKm = toKm;
        }
      }
      if (doneKm < endKm) {
        stretches.add(stretch(doneKm, endKm, false));
      }
      return stretches;
    }
  }

  /** The stretches of some lines, in the lines' order. Longer lines make the trunk. */
  public static List<Stretch> of(List<List<LonLat>> lines) {
    return of(lines, ZONE_WIDTH_KM);
  }

  private static List<Stretch> of(List<List<LonLat>> lines, double widthKm) {
    if (lines.size() < 2) {
      return lines.stream().map(line -> new Stretch(0, 0, line.size() - 1, false)).toList();
    }
    LocalFrame frame = LocalFrame.around(lines.stream().flatMap(List::stream).toList());
    Map<Flat, List<Span>> waiting = new LinkedHashMap<>();
    IntStream.range(0, lines.size())
        .mapToObj(i -> Flat.of(i, lines.get(i), frame))
        .sorted(LONGEST_FIRST)
        .forEach(flat -> waiting.put(flat, new ArrayList<>()));
    List<Stretch> stretches = new ArrayList<>();
    while (!waiting.isEmpty()) {
      // Neighbours go first, so that a zone holds together through its middle strands.
      Map.Entry<Flat, List<Span>> next =
          waiting.entrySet().stream()
              .filter(entry -> !entry.getValue().isEmpty())
              .findFirst()
              .orElse(waiting.entrySet().iterator().next());
      Flat placed = next.getKey();
      stretches.addAll(placed.cut(next.getValue()));
      waiting.remove(placed);
      waiting.forEach((flat, covered) -> flat.beside(placed, widthKm).ifPresent(covered::add));
    }
    stretches.sort(Comparator.comparingInt(Stretch::line));
    return stretches;
  }

  /** The length of the fault that some lines make. Gaps add nothing. */
  public static double lengthKm(List<List<LonLat>> lines) {
    return lengthKm(lines, ZONE_WIDTH_KM);
  }

  /** The same, if lines up to some distance apart are one zone. */
  public static double lengthKm(List<List<LonLat>> lines, double widthKm) {
    return of(lines, widthKm).stream()
        .filter(stretch -> !stretch.beside())
        .mapToDouble(stretch -> Lines.lengthKm(stretch.of(lines.get(stretch.line()))))
        .sum();
  }
}
