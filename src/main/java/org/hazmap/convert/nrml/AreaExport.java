package org.hazmap.convert.nrml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.Mfd;
import org.hazmap.quake.Magnitude;
import org.hazmap.source.AreaEpicentres;
import org.hazmap.source.Depths;
import org.hazmap.source.Epicentres;
import org.hazmap.source.FinitePlanes;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.study.Site;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A zone or grid for NRML: area sources where events are spread evenly at the same depths, and else
 * multi-point sources. Its ruptures are all planes if the layout has any, and else all points.
 */
record AreaExport(Geometry outline, ScatteredRuptures.Layout layout, List<Site> sites)
    implements SourceExport {
  /** Edges this short are the same lines whether taken as straight or as great circles. */
  private static final double LONGEST_EDGE_DEG = 0.25;

  private static final double MESH_KM = 11.2;
  private static final double CELL_PER_DISTANCE = 0.25;
  private static final double PLATE_DEPTH_STEP = 0.01;
  private static final double UNBOUNDED_KM = 700;
  private static final int AREA_STRIKES = 8;
  private static final int POINT_STRIKES = 40;

  /** What the points of one NRML source share. The strike is NaN for every strike alike. */
  private record Setting(List<Double> depthsKm, double strikeDeg, double dipDeg) {}

  static List<Share> of(Geometry outline, ScatteredRuptures ruptures, List<Site> sites) {
    ScatteredRuptures.Layout layout = ruptures.layout();
    FinitePlanes planes = layout.planes();
    List<Share> shares = new ArrayList<>();
    for (boolean finite : new boolean[] {false, true}) {
      ToDoubleFunction<Magnitude> taken =
          mag -> finite == (planes != null && planes.covers(mag)) ? 1 : 0;
      ScatteredRuptures.Layout own =
          new ScatteredRuptures.Layout(
              layout.epicentres(), layout.depths(), finite ? planes : null);
      Magnitudes all = ruptures.magnitudes();
      shares.add(
          new Share(new AreaExport(outline, own, sites), all.thinned(taken), all.mean(taken)));
    }
    return shares;
  }

  @Override
  public List<Element> sources(Mfd.Listed mfd, double rakeDeg, Consumer<Message> rough) {
    List<Element> sources = new ArrayList<>();
    if (layout.planes() != null && layout.planes().disc()) {
      rough.accept(ConvertMessage.EXPORT_DISCS.of());
    }
    if (layout.epicentres() instanceof AreaEpicentres area) {
      if (area.isEven() && layout.depths().plate() == null) {
        Setting setting = offPlate(layout.depths().belowKm());
        for (Polygon polygon : withoutHoles(outline)) {
          List<LonLat> ring =
              Shapes.places(Densifier.densify(polygon.getExteriorRing(), LONGEST_EDGE_DEG));
          Element edge =
              Element.of("LinearRing", SourceExport.posList(ring.subList(0, ring.size() - 1)));
          Element shape = Element.of("Polygon", Element.of("exterior", edge));
          Element rates =
              SourceExport.arbitraryMfd(mfd, Sphere.areaKm2(polygon) / Sphere.areaKm2(outline));
          sources.add(source("area", shape, rates, setting, rakeDeg, rough));
        }
        return sources;
      }
      rough.accept(ConvertMessage.EXPORT_ZONE_AS_POINTS.of());
    }
    if (layout.depths().plate() != null) {
      rough.accept(ConvertMessage.EXPORT_PLATE_ROUNDED.of());
    }
    points()
        .forEach(
            (setting, points) -> {
              Element shape =
                  SourceExport.posList(points.stream().map(Epicentres.Epicentre::place).toList());
              sources.add(
                  source("multiPoint", shape, multiMfd(mfd, points), setting, rakeDeg, rough));
            });
    return sources;
  }

  /** The polygons of a geometry, cut from north to south through each of their holes. */
  private static List<Polygon> withoutHoles(Geometry geometry) {
    List<Polygon> pieces = new ArrayList<>();
    for (Polygon polygon : Shapes.polygons(geometry)) {
      if (polygon.getNumInteriorRing() == 0) {
        pieces.add(polygon);
        continue;
      }
      double lon = polygon.getInteriorRingN(0).getEnvelopeInternal().centre().x;
      for (double far : new double[] {-181, 181}) {
        Geometry half = Shapes.FACTORY.toGeometry(new Envelope(far, lon, -91, 91));
        pieces.addAll(withoutHoles(polygon.intersection(half)));
      }
    }
    return pieces;
  }

  private Map<Setting, List<Epicentres.Epicentre>> points() {
    return layout.epicentres().points(this::cellKm).stream()
        .collect(Collectors.groupingBy(this::setting, LinkedHashMap::new, Collectors.toList()));
  }

  private double cellKm(LonLat place) {
    double awayKm =
        sites.stream().mapToDouble(s -> Sphere.distanceKm(s.place(), place)).min().orElse(1e4);
    double depthKm = Math.max(1, layout.depths().depthKm(place, 0));
    return Math.min(MESH_KM, CELL_PER_DISTANCE * Math.hypot(awayKm, depthKm));
  }

  private Setting offPlate(List<Double> depthsKm) {
    FinitePlanes planes = layout.planes();
    return planes == null
        ? new Setting(depthsKm, 0, 90)
        : new Setting(depthsKm, planes.strikeDeg(), planes.dipDeg());
  }

  private Setting setting(Epicentres.Epicentre point) {
    Depths depths = point.depthsOr(layout.depths());
    FinitePlanes.Attitude own = layout.planes() == null ? null : point.attitude();
    if (depths.plate() == null) {
      return own == null
          ? offPlate(depths.belowKm())
          : new Setting(
              depths.belowKm(),
              Math.toDegrees(own.strike()),
              Math.max(1, Math.toDegrees(own.dip())));
    }
    double steps =
        Math.rint(Math.log(Math.max(0.1, depths.depthKm(point.place(), 0))) / PLATE_DEPTH_STEP);
    List<Double> depthKm = List.of(Math.exp(steps * PLATE_DEPTH_STEP));
    FinitePlanes planes = layout.planes();
    List<FinitePlanes.Attitude> attitudes =
        planes == null || !Double.isNaN(planes.strikeDeg())
            ? List.of()
            : planes.attitudes(point, new LocalFrame(point.place()), depths);
    if (attitudes.size() != 1) {
      return offPlate(depthKm);
    }
    return new Setting(
        depthKm,
        5 * Math.rint(Math.toDegrees(attitudes.get(0).strike()) / 5),
        Math.max(1, 2 * Math.rint(Math.toDegrees(attitudes.get(0).dip()) / 2)));
  }

  private static Element multiMfd(Mfd.Listed mfd, List<Epicentres.Epicentre> points) {
    DoubleStream rates =
        points.stream().flatMapToDouble(p -> Arrays.stream(mfd.rates()).map(r -> r * p.share()));
    Function<String, String> forEach =
        text -> String.join(" ", Collections.nCopies(points.size(), text));
    return Element.of(
            "multiMFD",
            Element.of("magnitudes", forEach.apply(Texts.numbers(Arrays.stream(mfd.mags())))),
            Element.of("occurRates", Texts.numbers(rates)),
            Element.of("lengths", forEach.apply(Integer.toString(mfd.mags().length))))
        .with("kind", "arbitraryMFD")
        .with("size", Integer.toString(points.size()));
  }

  private Element source(
      String kind,
      Element shape,
      Element mfd,
      Setting setting,
      double rakeDeg,
      Consumer<Message> rough) {
    FinitePlanes planes = layout.planes();
    List<Element> depths =
        setting.depthsKm().stream().map(km -> Element.of("hypoDepth").with("depth", km)).toList();
    boolean even = Double.isNaN(setting.strikeDeg());
    int strikes =
        !even ? 1 : layout.epicentres() instanceof AreaEpicentres ? AREA_STRIKES : POINT_STRIKES;
    List<Element> nodalPlanes = new ArrayList<>();
    for (int i = 0; i < strikes; i++) {
      double strikeDeg = even ? 360 * (i + 0.5) / strikes : setting.strikeDeg();
      nodalPlanes.add(
          Element.of("nodalPlane")
              .with("strike", Rectangle.compass(strikeDeg))
              .with("dip", setting.dipDeg())
              .with("rake", rakeDeg == -180 ? 180 : rakeDeg));
    }
    double floorKm = Math.max(UNBOUNDED_KM, Collections.max(setting.depthsKm()));
    return Element.of(
        kind + "Source",
        Element.of(
            kind + "Geometry",
            shape,
            Element.of("upperSeismoDepth", planes == null ? 0 : planes.topKm()),
            Element.of(
                "lowerSeismoDepth",
                planes == null ? floorKm : Math.min(floorKm, planes.bottomKm()))),
        planes == null
            ? Element.of("magScaleRel", "PointMSR")
            : SourceExport.magScaleRel(planes.size(), rough),
        Element.of("ruptAspectRatio", planes == null ? 1 : planes.size().aspect()),
        mfd,
        distribution("nodalPlaneDist", nodalPlanes, Collections.nCopies(strikes, 1.0 / strikes)),
        distribution(
            "hypoDepthDist", depths, depths.size() == 1 ? List.of(1.0) : layout.depths().shares()));
  }

  /** Chances that sum to exactly 1 as written, which OpenQuake demands. */
  private static Element distribution(String name, List<Element> items, List<Double> shares) {
    Map<Element, Double> merged = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      merged.merge(items.get(i), shares.get(i), Double::sum);
    }
    List<Element> children = new ArrayList<>();
    BigDecimal left = BigDecimal.ONE;
    for (Map.Entry<Element, Double> item : merged.entrySet()) {
      BigDecimal chance =
          children.size() == merged.size() - 1
              ? left
              : BigDecimal.valueOf(Math.round(item.getValue() * 1e10), 10);
      left = left.subtract(chance);
      children.add(item.getKey().with("probability", chance.stripTrailingZeros().toPlainString()));
    }
    return Element.of(name, children);
  }
}
