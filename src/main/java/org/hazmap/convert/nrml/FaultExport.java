package org.hazmap.convert.nrml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.Lines;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Patch;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.Mfd;
import org.hazmap.source.RuptureSize;
import org.hazmap.study.SourceVariant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Lineal;

/**
 * A fault for NRML: planes below traces, or else rectangles that break as one.
 *
 * @param floating null where every event breaks the whole
 */
record FaultExport(
    List<FaultPlane> planes, List<Rectangle> rectangles, @Nullable RuptureSize floating)
    implements SourceExport {

  static FaultExport of(
      SourceVariant.Fault fault,
      FaultSurface surface,
      @Nullable RuptureSize floating,
      Consumer<Message> rough) {
    boolean draped = !(fault.geometry() instanceof Lineal);
    if (floating != null || (fault.planes().size() == 1 && !draped)) {
      return new FaultExport(fault.planes(), List.of(), floating);
    }
    if (draped) {
      rough.accept(ConvertMessage.EXPORT_PLATE_FAULT.of());
    } else if (fault.planes().stream().anyMatch(plane -> plane.trace().size() > 2)) {
      rough.accept(ConvertMessage.EXPORT_BENT_LINES.of());
    }
    return ofPatches(surface);
  }

  static FaultExport ofPatches(FaultSurface surface) {
    List<Rectangle> rectangles = new ArrayList<>();
    for (Patch patch : surface.patches()) {
      List<Vec3> at = patch.corners();
      if (at.size() == 3) {
        quarters(at).forEach(quarter -> rectangles.add(Rectangle.like(surface.frame(), quarter)));
      } else {
        rectangles.add(
            Rectangle.below(surface.frame(), at.get(0), at.get(1), middle(at.get(2), at.get(3))));
      }
    }
    return new FaultExport(List.of(), rectangles, null);
  }

  /** A rectangle overhangs its triangle, and that of a smaller triangle does so by less. */
  private static List<List<Vec3>> quarters(List<Vec3> triangle) {
    Vec3 a = middle(triangle.get(1), triangle.get(2));
    Vec3 b = middle(triangle.get(2), triangle.get(0));
    Vec3 c = middle(triangle.get(0), triangle.get(1));
    return List.of(
        List.of(a, b, c),
        List.of(triangle.get(0), b, c),
        List.of(a, triangle.get(1), c),
        List.of(a, b, triangle.get(2)));
  }

  private static Vec3 middle(Vec3 from, Vec3 to) {
    return from.plus(to).times(0.5);
  }

  @Override
  public List<Element> sources(Mfd.Listed mfd, double rakeDeg, Consumer<Message> rough) {
    Element rake = Element.of("rake", rakeDeg);
    if (floating == null) {

      return List.of(
          Element.of(
              "characteristicFaultSource",
              SourceExport.arbitraryMfd(mfd, 1),
              rake,
              Element.of("surface", surface())));
    }
    if (planes.size() > 1) {
      rough.accept(ConvertMessage.EXPORT_FLOATING_PARTS.of());
    }
    double totalKm2 = planes.stream().mapToDouble(FaultExport::areaKm2).sum();
    List<Element> sources = new ArrayList<>();
    for (FaultPlane plane : planes) {
      sources.add(
          Element.of(
              "simpleFaultSource",
              geometry(plane),
              SourceExport.magScaleRel(floating, rough),
              Element.of("ruptAspectRatio", floating.aspect()),
              SourceExport.arbitraryMfd(mfd, areaKm2(plane) / totalKm2),
              rake));
    }
    return sources;
  }

  private List<Element> surface() {
    return Stream.concat(
            planes.stream().map(FaultExport::geometry),
            rectangles.stream().map(Rectangle::planarSurface))
        .toList();
  }

  /** One event that breaks the whole, with its focus in the middle. */
  Element rupture(double mw, double rakeDeg, FaultSurface whole) {
    Element focus =
        Element.of("hypocenter")
            .with("lon", Texts.degrees(whole.centre().lon()))
            .with("lat", Texts.degrees(whole.centre().lat()))
            .with("depth", whole.centreDepthKm());
    return Element.of(
        !planes.isEmpty()
            ? "simpleFaultRupture"
            : rectangles.size() == 1 ? "singlePlaneRupture" : "multiPlanesRupture",
        Stream.concat(
                Stream.of(Element.of("magnitude", mw), Element.of("rake", rakeDeg), focus),
                surface().stream())
            .toList());
  }

  private static double areaKm2(FaultPlane plane) {
    return Sphere.lengthKm(plane.trace()) * plane.widthKm();
  }

  /** NRML's trace is where the plane meets the ground, and it dips to the right. */
  private static Element geometry(FaultPlane plane) {
    List<LonLat> trace =
        new ArrayList<>(new LinkedHashSet<>(Lines.followed(plane.outcrop(), Lines.SHAKING_SAG_KM)));
    if (!plane.dipsRight()) {
      Collections.reverse(trace);
    }
    double dip = Math.toRadians(plane.dipDeg());

    return Element.of(
        "simpleFaultGeometry",
        Element.of("LineString", SourceExport.posList(trace)),
        Element.of("dip", plane.dipDeg()),
        Element.of("upperSeismoDepth", plane.topKm()),
        Element.of("lowerSeismoDepth", plane.topKm() + plane.widthKm() * Math.sin(dip)));
  }
}
