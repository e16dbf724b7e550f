package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Region;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.PlanarSurface;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Range;
import org.hazmap.source.AreaEpicentres;
import org.hazmap.source.Depths;
import org.hazmap.source.Epicentres;
import org.hazmap.source.PlaneRuptures;
import org.hazmap.study.SourceVariant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The ruptures of NRML's point, multi-point and area sources. */
final class PointSources {
  static final Set<String> KINDS = Set.of("pointSource", "multiPointSource", "areaSource");

  private static final double LONGEST_EDGE_KM = 20;
  private static final Vec3 EPICENTRE = Globe.at(PlaneRuptures.ORIGIN, 0);

  private final Conventions conventions;
  private final ModelFiles files;
  private final String region;
  private final DoubleUnaryOperator reachKm;
  private final Map<List<?>, PlaneRuptures.Cloud> clouds = new LinkedHashMap<>();
  private final List<Geometry> drawn = new ArrayList<>();
  private final DoubleSummaryStatistics depthsKm = new DoubleSummaryStatistics();
  private double rakeDeg;
  private double b = Double.NaN;

  private record Attitude(double strikeDeg, double dipDeg, double rakeDeg, double share) {}

  private record Depth(double km, double share) {}

  /** All that shapes the rectangles of a magnitude. */
  private record Style(
      AreaRelation relation,
      double aspect,
      double topKm,
      double thickKm,
      List<Attitude> attitudes,
      List<Depth> depths) {}

  PointSources(Conventions conventions, ModelFiles files, String region) {
    this.conventions = conventions;
    this.files = files;
    this.region = region;
    reachKm = conventions.reachKm(region);
  }

  void add(SourceState state) {
    Element source = state.source();
    Element geometry = source.child(source.name().replace("Source", "Geometry"));
    Style style = style(source, geometry);
    rakeDeg = style.attitudes().get(0).rakeDeg();
    b =
        drawn.isEmpty()
                && state.mfds().size() == 1
                && state.mfds().get(0) instanceof Mfd.GutenbergRichter law
            ? law.b()
            : Double.NaN;
    depthsKm.accept(style.depths().stream().mapToDouble(depth -> depth.km() * depth.share()).sum());
    if (source.name().equals("areaSource")) {
      addArea(geometry, style, state.mfds().get(0));
      return;
    }
    List<Vec3> points =
        Polylines.points(
            geometry.find("posList").orElseGet(() -> geometry.child("Point", "pos")), 2, 1);
    if (points.size() != state.mfds().size()) {
      throw geometry.error(ConvertMessage.MULTIPOINT_COUNT.of());
    }
    for (int i = 0; i < points.size(); i++) {
      drawn.add(Shapes.point(points.get(i).place()));
      add(style, state.mfds().get(i), List.of(points.get(i).place()), null);
    }
  }

  private void addArea(Element geometry, Style style, Mfd mfd) {
    Element list = geometry.child("Polygon", "exterior", "LinearRing", "posList");
    List<Vec3> corners = Polylines.points(list, 2, 3);
    Geometry outline =
        Shapes.polygon(
            Orthographic.places(
                PointGrid.subdivided(corners, km -> Math.ceil(km / LONGEST_EDGE_KM))));
    drawn.add(outline);
    if (!conventions.converged()) {
      double km = conventions.pointsKm(geometry);
      add(
          style,
          mfd,
          files.once(
              List.of(PointGrid.class, list, km),
              () -> PointGrid.within(corners, false, 0, km, list.where())),
          null);
      return;
    }
    Geometry valid = org.locationtech.jts.geom.util.GeometryFixer.fix(outline);
    if (Region.of(valid).isEmpty()) {
      throw list.error(ConvertMessage.TOO_FEW_COORDINATES.of(3, 2));
    }
    LonLat inside = Shapes.places(valid.getInteriorPoint()).get(0);
    add(
        style,
        mfd,
        List.of(inside),
        files.once(
            List.of(Epicentres.class, list),
            () ->
                new AreaEpicentres(
                    List.of(new AreaEpicentres.Piece(inside, Region.of(valid).meshCells())),
                    cell -> 1)));
  }

  /** The places share the rates evenly. */
  private void add(Style style, Mfd mfd, List<LonLat> places, @Nullable Epicentres spread) {
    List<MagnitudeBin> bins = MagnitudeBin.of(mfd, conventions, reachKm);
    if (bins.isEmpty()) {
      return;
    }
    PlaneRuptures.Cloud cloud =
        clouds.computeIfAbsent(
            Arrays.asList(style, bins.stream().map(MagnitudeBin::mag).toList(), spread),
            key -> new PlaneRuptures.Cloud(sizes(style, bins), new ArrayList<>(), spread));
    double[] rates = bins.stream().mapToDouble(MagnitudeBin::rate).toArray();
    places.forEach(
        place ->
            cloud
                .places()
                .add(new PlaneRuptures.Place(place, Vec3.of(place), rates, 1.0 / places.size())));
  }

  /** All that was added as one source, if any of it counts. */
  List<Breaking> all() {
    if (clouds.isEmpty()) {
      return List.of();
    }
    PlaneRuptures ruptures =
        new PlaneRuptures(
            List.copyOf(clouds.values()), conventions.siteDepths(), conventions.watchers());
    SourceVariant.Area shape =
        new SourceVariant.Area(
            Shapes.FACTORY.buildGeometry(drawn),
            Depths.of(depthsKm.getAverage()),
            b,
            Double.NaN,
            -1,
            1);
    return List.of(Breaking.poisson(ruptures, ruptures.annualRate(), rakeDeg, shape));
  }

  private static Style style(Element source, Element geometry) {
    double topKm = Polylines.depthKm(geometry, "upperSeismoDepth");
    Range layer = Range.of(topKm, Polylines.depthKm(geometry, "lowerSeismoDepth"), "km");
    return new Style(
        AreaRelation.of(source),
        source.child("ruptAspectRatio").number(Range.POSITIVE),
        topKm,
        FaultMeshes.layerKm(geometry),
        source.child("nodalPlaneDist").chances("probability").stream()
            .map(
                plane ->
                    new Attitude(
                        plane.number("strike", Range.of(0, 360, "degrees")),
                        plane.number("dip", Range.above(0, 90, "degrees")),
                        plane.number("rake", SourceState.RAKE),
                        plane.number("probability")))
            .toList(),
        source.child("hypoDepthDist").chances("probability").stream()
            .map(depth -> new Depth(depth.number("depth", layer), depth.number("probability")))
            .toList());
  }

  private List<PlaneRuptures.Size> sizes(Style style, List<MagnitudeBin> bins) {
    MagnitudeBin largest = Collections.max(bins, Comparator.comparingDouble(MagnitudeBin::mag));
    double withinKm =
        conventions.converged()
            ? Double.POSITIVE_INFINITY
            : largest.reachKm() + radiusKm(style, largest);
    List<PlaneRuptures.Size> sizes = new ArrayList<>();
    for (MagnitudeBin bin : bins) {
      PlaneRuptures.Size size =
          files.once(List.of(Style.class, style, bin.mag(), region), () -> size(style, bin));
      sizes.add(
          new PlaneRuptures.Size(
              size.magnitude(),
              size.planes(),
              size.far(),
              size.nearKm(),
              size.reachKm(),
              Math.min(withinKm, size.withinKm())));
    }
    return sizes;
  }

  private PlaneRuptures.Size size(Style style, MagnitudeBin bin) {
    List<PlaneRuptures.Plane> planes = new ArrayList<>();
    for (Attitude attitude : style.attitudes()) {
      style
          .depths()
          .forEach(
              depth ->
                  planes.add(
                      plane(style, bin.mag(), attitude, depth, conventions.flag("shift_hypo"))));
    }
    double nearKm =
        planes.size() == 1
            ? Double.POSITIVE_INFINITY
            : conventions.meanPlaneKm(region) + radiusKm(style, bin);
    ToDoubleFunction<ToDoubleFunction<Attitude>> mean =
        of ->
            style.attitudes().stream().mapToDouble(one -> one.share() * of.applyAsDouble(one)).sum()
                / style.attitudes().stream().mapToDouble(Attitude::share).sum();
    List<PlaneRuptures.Plane> far =
        Double.isInfinite(nearKm)
            ? List.of()
            : List.of(
                plane(
                    style,
                    bin.mag(),
                    new Attitude(
                        mean.applyAsDouble(Attitude::strikeDeg),
                        mean.applyAsDouble(Attitude::dipDeg),
                        mean.applyAsDouble(Attitude::rakeDeg),
                        1),
                    new Depth(
                        style.depths().stream()
                            .mapToDouble(depth -> depth.km() * depth.share())
                            .sum(),
                        1),
                    false));
    double extentKm = Math.max(PlaneRuptures.extentKm(planes), PlaneRuptures.extentKm(far));
    return new PlaneRuptures.Size(
        bin.magnitude(), planes, far, nearKm, bin.reachKm(), 1.01 * (bin.reachKm() + extentKm));
  }

  /** Half the diagonal of the plan of its last nodal plane, and at most half the reach. */
  private static double radiusKm(Style style, MagnitudeBin bin) {
    Vec3 sides = sides(style, bin.mag(), style.attitudes().get(style.attitudes().size() - 1));
    return Math.min(Math.hypot(sides.x(), sides.y()), bin.reachKm()) / 2;
  }

  /**
   * A rectangle's length, its width in plan and its height. One that is too high for the layer
   * keeps its area.
   */
  private static Vec3 sides(Style style, double mag, Attitude attitude) {
    double areaKm2 = style.relation().areaKm2(mag, attitude.rakeDeg());
    double dip = Math.toRadians(attitude.dipDeg());
    double widthKm = Math.min(Math.sqrt(areaKm2 / style.aspect()), style.thickKm() / Math.sin(dip));
    return new Vec3(areaKm2 / widthKm, widthKm * Math.cos(dip), widthKm * Math.sin(dip));
  }

  /** About its focus, and then slid along the dip into the layer. */
  private static PlaneRuptures.Plane plane(
      Style style, double mag, Attitude attitude, Depth depth, boolean focusSlides) {
    Vec3 half = sides(style, mag, attitude).times(0.5);
    double middleKm =
        Math.max(
            style.topKm() + half.z(),
            Math.min(style.topKm() + style.thickKm() - half.z(), depth.km()));
    double strikeDeg = attitude.strikeDeg();
    Vec3 middle =
        Globe.moved(
            EPICENTRE, strikeDeg + 90, (middleKm - depth.km()) * half.y() / half.z(), middleKm);
    double turnDeg = Math.toDegrees(Math.atan2(half.y(), half.x()));
    double km = Math.hypot(half.x(), half.y());
    PlanarSurface surface =
        new PlanarSurface(
            Globe.moved(middle, strikeDeg + 180 + turnDeg, km, middleKm - half.z()),
            Globe.moved(middle, strikeDeg - turnDeg, km, middleKm - half.z()),
            Globe.moved(middle, strikeDeg + 180 - turnDeg, km, middleKm + half.z()),
            Globe.moved(middle, strikeDeg + turnDeg, km, middleKm + half.z()),
            attitude.dipDeg());
    return new PlaneRuptures.Plane(
        surface,
        Globe.below(EPICENTRE, focusSlides ? middleKm : depth.km()),
        attitude.rakeDeg(),
        attitude.share() * depth.share());
  }
}
