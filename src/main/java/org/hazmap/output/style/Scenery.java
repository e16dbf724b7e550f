package org.hazmap.output.style;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hazmap.geo.Atlas;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Shapes;
import org.hazmap.output.table.SourceFiles;
import org.hazmap.study.Basemap;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;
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
  private static final double LEAST_SURROUNDINGS_DEG = 3;

  /** What a shape stands for, in the order of drawing. Each name in lower case is a phrase. */
  public enum Role {
    PREFECTURES,
    BASEMAP,
    ZONES,
    PROJECTIONS,
    FAULTS,
    POINTS,
    /** The sources that differ between two runs. */
    DIFFERING;

    /** That of a source's own shape. */
    public static Role of(Geometry geometry, boolean fault) {
      return geometry.getDimension() == 0 ? POINTS : fault ? FAULTS : ZONES;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Something to draw; the basemap has no names. */
  public record Item(String name, Geometry geometry) {}

  private final Basemap basemap;
  private final List<Site> sites;
  private final @Nullable Grid grid;
  private final List<Item> cities = new ArrayList<>();
  private boolean builtIn;
  private final Map<Role, List<Item>> items = new EnumMap<>(Role.class);

  /** The grid is that of the maps, if there are any. */
  public Scenery(
      Basemap basemap,
      Study.Language language,
      List<Site> sites,
      @Nullable Grid grid,
      Map<Role, List<Item>> sources) {
    this.basemap = basemap;
    this.sites = sites;
    this.grid = grid;
    basemap.shapes().forEach(geometry -> add(Role.BASEMAP, "", geometry));
    sources.forEach((role, some) -> some.forEach(item -> add(role, item.name(), item.geometry())));
    if (of(Role.POINTS).stream().mapToInt(item -> item.geometry().getNumPoints()).sum()
        > MOST_POINTS) {
      items.remove(Role.POINTS);
    }
    if (basemap.builtIn()) {
      addAtlas(surroundings(), language);
    }
  }

  public static Scenery of(Study study) {
    Map<Role, List<Item>> sources = new EnumMap<>(Role.class);
    BiConsumer<Role, Item> add =
        (role, item) -> sources.computeIfAbsent(role, any -> new ArrayList<>()).add(item);
    Set<Geometry> seen = new HashSet<>();
    for (Source source : study.sources()) {
      for (Variant<SourceVariant> variant : source.tree().variants()) {
        Geometry geometry = variant.value().shape().geometry();
        if (seen.add(geometry)) {
          add.accept(
              Role.of(geometry, source.kind() == Source.Kind.FAULT),
              new Item(source.name(), geometry));
        }
      }
      SourceFiles.projections(source)
          .forEach(projection -> add.accept(Role.PROJECTIONS, new Item(source.name(), projection)));
    }
    MapPlan map = study.map();
    return new Scenery(
        study.basemap(), study.language(), study.sites(), map == null ? null : map.grid(), sources);
  }

  public List<Site> sites() {
    return sites;
  }

  public boolean offersTiles() {
    return basemap.gsiTiles();
  }

  private void addAtlas(Envelope box, Study.Language language) {
    add(Role.BASEMAP, "", Atlas.coast(box));
    add(Role.PREFECTURES, "", Atlas.prefectures(box));
    for (Atlas.City city : Atlas.cities(box)) {
      cities.add(
          new Item(
              language == Study.Language.JA ? city.nameJa() : city.name(),
              Shapes.point(city.place())));
    }
    builtIn = !of(Role.BASEMAP).isEmpty();
  }

  private void add(Role role, String name, Geometry geometry) {
    if (!geometry.isEmpty()) {
      items.computeIfAbsent(role, any -> new ArrayList<>()).add(new Item(name, geometry));
    }
  }

  public List<Item> of(Role role) {
    return items.getOrDefault(role, List.of());
  }

  /** Points with names, the most important first. */
  public List<Item> cities() {
    return cities;
  }

  public boolean isBuiltIn() {
    return builtIn;
  }

  /** The basemap's credit; empty unless it is the built-in one. */
  public String credit(Words words) {
    return builtIn ? words.get("basemapCredit") : "";
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  /** The view, and as much around it as a reader is likely to pan to. */
  public Envelope surroundings() {
    Envelope box = view();
    box.expandBy(
        Math.max(LEAST_SURROUNDINGS_DEG, box.getWidth()),
        Math.max(LEAST_SURROUNDINGS_DEG, box.getHeight()));
    return box;
  }

  /** The map's cells; without a map, the sites and faults, or else the sites and other sources. */
  public Envelope view() {
    if (grid != null) {
      return new Envelope(grid.westDeg(), grid.eastDeg(), grid.southDeg(), grid.northDeg());
    }
    Envelope box = new Envelope();
    for (Site site : sites) {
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
