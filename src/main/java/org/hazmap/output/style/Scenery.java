package org.hazmap.output.style;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Shapes;
import org.hazmap.output.table.SourceFiles;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.Variant;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** The sources and the basemap as things to draw over a map, and the box that the map shows. */
public final class Scenery {
  /** More point sources than this are a grid, which would only hide the map. */
  private static final int MOST_POINTS = 200;

  private static final double LEAST_SPAN_DEG = 0.2;
  private static final double MARGIN = 0.08;

  /** What a shape stands for, in the order of drawing. Each name in lower case is a phrase. */
  public enum Role {
    BASEMAP,
    ZONES,
    PROJECTIONS,
    FAULTS,
    POINTS;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Something to draw; the basemap has no names. */
  public record Item(String name, Geometry geometry) {}

  private final Study study;
  private final Map<Role, List<Item>> items = new EnumMap<>(Role.class);

  public Scenery(Study study) {
    this.study = study;
    for (Geometry geometry : study.basemap()) {
      add(Role.BASEMAP, "", geometry);
    }
    Set<Geometry> seen = new HashSet<>();
    for (Source source : study.sources()) {
      for (Variant<SourceVariant> variant : source.tree().variants()) {
        Geometry geometry = variant.value().shape().geometry();
        if (seen.add(geometry)) {
          Role area = source.kind() == Source.Kind.FAULT ? Role.FAULTS : Role.ZONES;
          add(geometry.getDimension() == 0 ? Role.POINTS : area, source.name(), geometry);
        }
      }
      for (Geometry projection : SourceFiles.projections(source)) {
        add(Role.PROJECTIONS, source.name(), projection);
      }
    }
    if (of(Role.POINTS).stream().mapToInt(item -> item.geometry().getNumPoints()).sum()
        > MOST_POINTS) {
      items.remove(Role.POINTS);
    }
  }

  private void add(Role role, String name, Geometry geometry) {
    if (!geometry.isEmpty()) {
      items.computeIfAbsent(role, any -> new ArrayList<>()).add(new Item(name, geometry));
    }
  }

  public List<Item> of(Role role) {
    return items.getOrDefault(role, List.of());
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  /** The map's cells; without a map, the sites and faults, or else the sites and other sources. */
  public Envelope view() {
    MapPlan map = study.map();
    if (map != null) {
      Grid grid = map.grid();
      return new Envelope(grid.westDeg(), grid.eastDeg(), grid.southDeg(), grid.northDeg());
    }
    Envelope box = new Envelope();
    for (Site site : study.sites()) {
      box.expandToInclude(
          (site.area() != null ? site.area() : Shapes.point(site.place())).getEnvelopeInternal());
    }
    for (Role role :
        of(Role.FAULTS).isEmpty() ? List.of(Role.ZONES, Role.POINTS) : List.of(Role.FAULTS)) {
      of(role).forEach(item -> box.expandToInclude(item.geometry().getEnvelopeInternal()));
    }
    box.expandBy(
        Math.max(MARGIN * box.getWidth(), (LEAST_SPAN_DEG - box.getWidth()) / 2),
        Math.max(MARGIN * box.getHeight(), (LEAST_SPAN_DEG - box.getHeight()) / 2));
    return box;
  }

  /** The lines, rings and points of a geometry, less vertices within a step of the one before. */
  public static List<List<Coordinate>> paths(Geometry geometry, double stepDeg) {
    List<List<Coordinate>> paths = new ArrayList<>();
    if (geometry instanceof Polygon polygon) {
      paths.addAll(paths(polygon.getExteriorRing(), stepDeg));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        paths.addAll(paths(polygon.getInteriorRingN(i), stepDeg));
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        paths.addAll(paths(geometry.getGeometryN(i), stepDeg));
      }
    } else if (!geometry.isEmpty()) {
      Coordinate[] vertices = geometry.getCoordinates();
      List<Coordinate> path = new ArrayList<>(List.of(vertices[0]));
      for (int i = 1; i < vertices.length; i++) {
        if (i == vertices.length - 1
            || vertices[i].distance(path.get(path.size() - 1)) >= stepDeg) {
          path.add(vertices[i]);
        }
      }
      paths.add(path);
    }
    return paths;
  }
}
