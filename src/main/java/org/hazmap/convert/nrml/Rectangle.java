package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hazmap.convert.draft.Texts;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;
import org.hazmap.input.nrml.Element;
import org.hazmap.text.Numbers;

/** A plane with a level top edge, which dips to the right of the way from left to right. */
record Rectangle(LonLat left, LonLat right, double dipDeg, double topKm, double widthKm) {
  private static final double LEAST_DIP_DEG = 0.1;

  /** The plane below a top edge that reaches the middle of a bottom edge. */
  static Rectangle below(LocalFrame frame, Vec3 left, Vec3 right, Vec3 bottom) {
    Vec3 along = right.minus(left);
    Vec3 down = bottom.minus(left.plus(right).times(0.5));
    double rightKm =
        (down.x() * along.y() - down.y() * along.x()) / Math.hypot(along.x(), along.y());
    return new Rectangle(
        frame.place(rightKm < -1e-4 ? right : left),
        frame.place(rightKm < -1e-4 ? left : right),
        Math.max(LEAST_DIP_DEG, Math.toDegrees(Math.atan2(down.z(), Math.abs(rightKm)))),
        (left.z() + right.z()) / 2,
        Math.hypot(rightKm, down.z()));
  }

  /** The plane with the centre, attitude, area and proportions of a triangle or quadrilateral. */
  static Rectangle like(LocalFrame frame, List<Vec3> corners) {
    Vec3 normal = areaVector(corners);
    normal = normal.z() > 0 ? normal.times(-1) : normal;
    double level = Math.hypot(normal.x(), normal.y());
    double azimuth = Math.atan2(normal.x(), normal.y());
    double dip = Math.max(Math.toRadians(LEAST_DIP_DEG), Math.atan2(level, -normal.z()));
    Vec3 along = new Vec3(-Math.cos(azimuth), Math.sin(azimuth), 0);
    Vec3 down =
        new Vec3(
            Math.sin(azimuth) * Math.cos(dip), Math.cos(azimuth) * Math.cos(dip), Math.sin(dip));
    double widthKm = Math.sqrt(normal.length() * span(corners, down) / span(corners, along));
    Vec3 half = along.times(normal.length() / widthKm / 2);
    Vec3 centre = corners.stream().reduce(Vec3::plus).orElseThrow().times(1.0 / corners.size());
    Vec3 top = centre.minus(down.times(widthKm / 2));
    return new Rectangle(
        frame.place(top.minus(half)),
        frame.place(top.plus(half)),
        Math.toDegrees(dip),
        Math.max(0, top.z()),
        widthKm);
  }

  /** At right angles to a ring of corners, and as long as its area. */
  static Vec3 areaVector(List<Vec3> corners) {
    Vec3 diagonal = corners.get(2).minus(corners.get(0));
    return diagonal.cross(corners.get(corners.size() - 1).minus(corners.get(1))).times(0.5);
  }

  private static double span(List<Vec3> corners, Vec3 direction) {
    DoubleSummaryStatistics km = corners.stream().mapToDouble(direction::dot).summaryStatistics();
    return km.getMax() - km.getMin();
  }

  /** As one of a fault's {@code parts}, with {@code trace_at: top}. */
  ObjectNode part() {
    ObjectNode part = Yaml.mapping();
    part.set("trace", Yaml.places(List.of(left, right)));
    return part.put("dip", Numbers.format(dipDeg))
        .put("dip_dir", rightOf(List.of(left, right)))
        .put("top_km", Numbers.format(topKm))
        .put("width_km", Numbers.format(widthKm));
  }

  /** The azimuth to the right of a trace, as a {@code dip_dir}. */
  static String rightOf(List<LonLat> trace) {
    return Long.toString(Math.floorMod(Math.round(FaultPlane.strikeDeg(trace)) + 90, 360));
  }

  Element planarSurface() {
    LocalFrame frame = LocalFrame.around(List.of(left, right));
    Vec3 from = frame.project(left, topKm);
    Vec3 to = frame.project(right, topKm);
    Vec3 along = to.minus(from);
    double dip = Math.toRadians(dipDeg);
    double sideways = Math.cos(dip) / along.length();
    Vec3 down = new Vec3(along.y() * sideways, -along.x() * sideways, Math.sin(dip)).times(widthKm);
    return Element.of(
            "planarSurface",
            corner("topLeft", frame, from),
            corner("topRight", frame, to),
            corner("bottomLeft", frame, from.plus(down)),
            corner("bottomRight", frame, to.plus(down)))
        .with("strike", compass(FaultPlane.strikeDeg(List.of(left, right))))
        .with("dip", dipDeg);
  }

  /** An azimuth as NRML takes it: from 0 to less than 360. */
  static double compass(double azimuthDeg) {
    return Math.floorMod(Math.round(azimuthDeg * 1000), 360_000) / 1000.0;
  }

  private static Element corner(String name, LocalFrame frame, Vec3 position) {
    LonLat place = frame.place(position);
    return Element.of(name)
        .with("lon", Texts.degrees(place.lon()))
        .with("lat", Texts.degrees(place.lat()))
        .with("depth", position.z());
  }
}
