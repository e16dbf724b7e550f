package org.hazmap.input.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.Atlas;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.Mask;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.Coordinates;
import org.hazmap.io.vector.Feature;
import org.hazmap.motion.Measure;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapBreaks;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Plans;
import org.hazmap.study.Site;
import org.hazmap.study.Target;
import org.hazmap.tree.BranchSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads {@code map}. */
public final class MapReader {
  public static final List<String> KEYS =
      List.of(
          "bounds",
          "around_km",
          "step_deg",
          "step_m",
          "mesh",
          "mask",
          "curves",
          "groups",
          "jshis_layout",
          "branches",
          "breaks",
          "measures",
          "fractiles",
          "annual_rates",
          "return_periods");

  private static final double MAX_CELLS = 200e6;
  private static final int MAX_COLUMNS = 100_000;

  private MapReader() {}

  public static Optional<MapPlan> read(
      Value value, List<Site> sites, Map<String, BranchSet> shared, Plans plans) {
    Section section = value.section(KEYS);
    Optional<Value> spacing =
        section.diagnostics().attempt(() -> section.oneKeyOf("step_deg", "step_m", "mesh"));
    Optional<Value> extent =
        section.diagnostics().attempt(() -> section.oneKeyOf("bounds", "around_km"));
    boolean onGround = section.read("mask", given -> given.is("ground"), false);
    Optional<Mask> mask =
        onGround
            ? Optional.empty()
            : section.read("mask", given -> Optional.of(mask(given)), Optional.empty());
    boolean curves = section.read("curves", Value::flag, false);
    boolean groups = section.read("groups", Value::flag, false);
    boolean jshisLayout = section.read("jshis_layout", Value::flag, false);
    List<BranchSet> sets =
        section.read(
            "branches",
            names ->
                names.list().stream()
                    .map(name -> name.oneOf(List.copyOf(shared.values()), BranchSet::name))
                    .distinct()
                    .toList(),
            List.of());
    if (spacing.isEmpty() || extent.isEmpty()) {
      return Optional.empty();
    }
    boolean around = extent.get().key().equals("around_km");
    Envelope box = around ? around(extent.get(), sites) : bounds(extent.get());
    JisMesh mesh =
        spacing.get().key().equals("mesh")
            ? spacing.get().oneOf(List.of(JisMesh.values()), JisMesh::label)
            : null;
    Grid grid =
        mesh != null ? onMesh(mesh, box, spacing.get()) : stepped(spacing.get(), box, around);
    Plans mapped = mapped(section, plans);
    return Optional.of(
        new MapPlan(
            grid,
            mesh,
            mask.orElse(null),
            onGround,
            curves,
            groups,
            jshisLayout,
            sets,
            section.read("breaks", given -> BreaksReader.read(given, mapped), MapBreaks.NONE),
            mapped));
  }

  /** The plans with the map's own measures, rates and fractiles, where it gives them. */
  private static Plans mapped(Section section, Plans plans) {
    Optional<List<Double>> fractiles =
        section.get("fractiles").map(any -> PlanReader.fractiles(section));
    Optional<List<Target>> targets =
        section
            .get("annual_rates")
            .or(() -> section.get("return_periods"))
            .map(any -> PlanReader.targets(section, plans.window()));
    HazardPlan hazard = plans.hazard();
    if (hazard != null) {
      List<Measure> all = hazard.measures();
      List<Measure> measures =
          section.read("measures", value -> HazardReader.listed(value, all), all);
      hazard =
          new HazardPlan(
              hazard.scales().stream().filter(scale -> measures.contains(scale.measure())).toList(),
              hazard.maxDistanceKm(),
              targets.orElse(hazard.targets()),
              fractiles.orElse(hazard.fractiles()),
              List.of(),
              Optional.empty(),
              hazard.rankBy(),
              hazard.rankAt());
    }
    DisplacementPlan breaking = plans.displacement();
    if (breaking != null) {
      breaking =
          new DisplacementPlan(
              breaking.levelsM(),
              breaking.thresholdsM(),
              breaking.targets(),
              fractiles.orElse(breaking.fractiles()));
    }
    return new Plans(
        hazard == null || hazard.scales().isEmpty() ? null : hazard, breaking, plans.window());
  }

  private static Envelope bounds(Value value) {
    double[] edges = value.numbers(Range.ANY);
    if (edges.length != 4) {
      throw value.error(ModelMessage.BOUNDS_COUNT.of());
    }
    Coordinates.checked(edges[0], edges[1], value.where());
    Coordinates.checked(edges[2], edges[3], value.where());
    if (edges[0] >= edges[2] || edges[1] >= edges[3]) {
      throw value.error(ModelMessage.BOUNDS_ORDER.of());
    }
    return new Envelope(edges[0], edges[2], edges[1], edges[3]);
  }

  private static Envelope around(Value value, List<Site> sites) {
    double latDeg = value.number(Range.above(0, 2000, "km")) / Sphere.KM_PER_DEG;
    if (sites.isEmpty()) {
      // Sites that had errors are missing too, and then those errors are the cause.
      value.diagnostics().failOnErrors();
      throw value.error(ModelMessage.AROUND_WITHOUT_SITES.of());
    }
    Envelope box = new Envelope();
    for (Site site : sites) {
      Geometry shape = site.area() != null ? site.area() : Shapes.point(site.place());
      Envelope one = shape.getEnvelopeInternal();
      one.expandBy(latDeg / Math.cos(Math.toRadians(site.place().lat())), latDeg);
      box.expandToInclude(one);
    }
    if (!new Envelope(-180, 180, -90, 90).covers(box)) {
      throw value.error(ModelMessage.AROUND_TOO_FAR.of());
    }
    return box;
  }

  private static Grid onMesh(JisMesh mesh, Envelope box, Value value) {
    if (!new Envelope(100, 180, 0, 200.0 / 3).covers(box)) {
      throw value.error(ModelMessage.OUTSIDE_MESH.of());
    }
    checkSize(box.getWidth() / mesh.stepLonDeg(), box.getHeight() / mesh.stepLatDeg(), value);
    return mesh.covering(box);
  }

  private static Grid stepped(Value value, Envelope box, boolean snap) {
    boolean metres = value.key().equals("step_m");
    double stepLat =
        metres
            ? value.number(Range.of(1, 1e6, "m")) / 1000 / Sphere.KM_PER_DEG
            : value.number(Range.above(0, 10, "degrees"));
    double stepLon = metres ? stepLat / Math.cos(Math.toRadians(box.centre().y)) : stepLat;
    double west = snap ? Math.floor(box.getMinX() / stepLon) * stepLon : box.getMinX();
    double north = snap ? Math.ceil(box.getMaxY() / stepLat) * stepLat : box.getMaxY();
    double columns = (box.getMaxX() - west) / stepLon;
    double rows = (north - box.getMinY()) / stepLat;
    checkSize(columns, rows, value);
    Grid grid = new Grid(west, north, stepLon, stepLat, whole(columns), whole(rows));
    if (!snap && !metres && Math.max(grid.columns() - columns, grid.rows() - rows) > 1e-4) {
      value
          .diagnostics()
          .warn(ModelMessage.BOUNDS_EXTENDED.of(grid.eastDeg(), grid.southDeg()).at(value.where()));
    }
    return grid;
  }

  private static int whole(double cells) {
    return Math.max(1, (int) Math.ceil(cells - 1e-4));
  }

  private static void checkSize(double columns, double rows, Value spacing) {
    if (columns * rows > MAX_CELLS || Math.max(columns, rows) > MAX_COLUMNS) {
      throw spacing.error(ModelMessage.MAP_TOO_LARGE.of(Math.ceil(columns), Math.ceil(rows)));
    }
  }

  private static Mask mask(Value value) {
    if (value.is("land")) {
      return new Mask(Atlas.land());
    }
    List<Polygon> polygons = new ArrayList<>();
    for (Feature feature : LayerReader.read(value).features()) {
      value
          .diagnostics()
          .check(
              () ->
                  polygons.addAll(
                      Shapes.polygons(
                          LayerReader.validPolygons(feature.geometry(), feature.where()))));
    }
    return new Mask(polygons);
  }
}
