package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.input.yaml.Range;
import org.hazmap.io.Coordinates;

/** NRML's lines of points at depth, and the nodes that OpenQuake puts along them. */
final class Polylines {
  private static final Range DEPTH_KM = Range.of(-9, 1000, "km");

  /** A step is still taken where the line falls short of it by no more than this part. */
  private static final double SHORTFALL = 1e-4;

  private static final double STRAIGHT_ON = Math.cos(Math.toRadians(30));

  private Polylines() {}

  /** The points of a list of coordinates with two or three numbers to each. */
  static List<Vec3> points(Element list, int stride, int least) {
    double[] numbers = list.numbers();
    if (numbers.length % stride != 0 || numbers.length < least * stride) {
      throw list.error(ConvertMessage.TOO_FEW_COORDINATES.of(least, stride));
    }
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += stride) {
      points.add(point(list, numbers[i], numbers[i + 1], stride == 3 ? numbers[i + 2] : 0));
    }
    return points;
  }

  static Vec3 point(Element at) {
    return point(at, at.number("lon"), at.number("lat"), at.number("depth"));
  }

  private static Vec3 point(Element at, double lon, double lat, double depthKm) {
    return Globe.at(
        Coordinates.checked(lon, lat, at.where()), at.within(DEPTH_KM, "a depth", depthKm));
  }

  static double depthKm(Element geometry, String name) {
    return geometry.child(name).number(DEPTH_KM);
  }

  /** The line that an element holds, without repeated points. */
  static List<Vec3> line(Element holder, int stride) {
    Element list = holder.child("LineString", "posList");
    List<Vec3> line = new ArrayList<>();
    for (Vec3 point : points(list, stride, 2)) {
      if (line.isEmpty() || !point.equals(line.get(line.size() - 1))) {
        line.add(point);
      }
    }
    if (line.size() < 2) {
      throw list.error(ConvertMessage.TOO_FEW_COORDINATES.of(2, stride));
    }
    return line;
  }

  static double lengthKm(List<Vec3> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> Globe.slantKm(line.get(i - 1), line.get(i)))
        .sum();
  }

  /** So many nodes, evenly spaced from end to end. */
  static List<Vec3> divided(List<Vec3> line, int count) {
    double stepKm = lengthKm(line) / (count - 1);
    List<Vec3> nodes = new ArrayList<>(List.of(line.get(0)));
    double passedKm = 0;
    for (int i = 1; i < line.size(); i++) {
      double km = Globe.slantKm(line.get(i - 1), line.get(i));
      while (nodes.size() < count - 1 && nodes.size() * stepKm < passedKm + km) {
        nodes.add(
            Globe.between(line.get(i - 1), line.get(i), (nodes.size() * stepKm - passedKm) / km));
      }
      passedKm += km;
    }
    while (nodes.size() < count) {
      nodes.add(line.get(line.size() - 1));
    }
    return nodes;
  }

  /**
   * Nodes that are a straight step apart, from the start. If {@code rounded}, what is left over
   * adds a node where it is over half a step straight on, or under half a step in any other
   * direction.
   */
  static List<Vec3> stepped(List<Vec3> line, double stepKm, boolean rounded) {
    Orthographic plan = Orthographic.about(line);
    List<Vec3> flat = line.stream().map(plan::flat).toList();
    List<Vec3> nodes = new ArrayList<>(List.of(flat.get(0)));
    Vec3 at = flat.get(0);
    for (int from = farthestWithin(flat, 0, at, stepKm);
        from < flat.size() - 1;
        from = farthestWithin(flat, from + 1, at, stepKm)) {
      Vec3 to = flat.get(from + 1);
      Vec3 way = Globe.unit(to.minus(flat.get(from)));
      Vec3 offset = flat.get(from).minus(at);
      double ahead = offset.dot(way);
      double km =
          Math.sqrt(Math.max(0, ahead * ahead + stepKm * stepKm - offset.dot(offset))) - ahead;
      at = flat.get(from).plus(way.times(km));
      nodes.add(at);
      while (to.minus(at).dot(way) > stepKm * (1 - SHORTFALL)) {
        at = at.plus(way.times(stepKm));
        nodes.add(at);
      }
    }
    Vec3 left = flat.get(flat.size() - 1).minus(at);
    boolean straight =
        nodes.size() < 2
            || left.length() < 1e-9
            || isStraightOn(at.minus(nodes.get(nodes.size() - 2)), left);
    if (rounded && straight == (left.length() > stepKm / 2)) {
      nodes.add(
          at.plus(
              Globe.unit(flat.get(flat.size() - 1).minus(flat.get(flat.size() - 2)))
                  .times(stepKm)));
    }
    return nodes.stream().map(plan::point).toList();
  }

  private static boolean isStraightOn(Vec3 step, Vec3 next) {
    double stepKm = Math.hypot(step.x(), step.y());
    return stepKm < 1e-6
        ? next.z() >= 0
        : step.x() * next.x() + step.y() * next.y()
            > STRAIGHT_ON * stepKm * Math.hypot(next.x(), next.y());
  }

  /** Of the vertices from one on, the farthest that is within a step of a point. */
  private static int farthestWithin(List<Vec3> line, int first, Vec3 point, double stepKm) {
    int farthest = first;
    double mostKm = -1;
    for (int i = first; i < line.size(); i++) {
      double km = line.get(i).minus(point).length();
      if (km <= stepKm && km > mostKm) {
        farthest = i;
        mostKm = km;
      }
    }
    return farthest;
  }
}
