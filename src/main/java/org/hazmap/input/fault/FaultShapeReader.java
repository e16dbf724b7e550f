package org.hazmap.input.fault;

import static org.hazmap.input.source.SourceKey.BOTTOM_KM;
import static org.hazmap.input.source.SourceKey.DIP;
import static org.hazmap.input.source.SourceKey.DIP_DIR;
import static org.hazmap.input.source.SourceKey.LENGTH_KM;
import static org.hazmap.input.source.SourceKey.SURFACE;
import static org.hazmap.input.source.SourceKey.TOP_KM;
import static org.hazmap.input.source.SourceKey.TRACE_AT;
import static org.hazmap.input.source.SourceKey.WIDTH_KM;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.Lines;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Strands;
import org.hazmap.input.source.DepthReader;
import org.hazmap.input.source.ListedShapes;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.Depths;
import org.hazmap.study.SourceVariant;
import org.hazmap.text.Compass;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;

/** Reads where a fault lies: traces with a dip and depths, or polygons on a plate. */
public final class FaultShapeReader {
  public static final List<String> PART_KEYS =
      List.of(
          "name",
          "trace",
          "polygon",
          "dip",
          "dip_dir",
          "top_km",
          "bottom_km",
          "width_km",
          "trace_at",
          "surface",
          "below_km",
          "depth_km");

  private static final double LEAST_ACROSS_DEG = 1;

  /** A tenth of the length is under 0.1 in magnitude by any of the scaling relations. */
  private static final double MOSTLY_IN_LINE = 0.9;

  /** Where a trace lies relative to its plane. */
  public enum TraceAt {
    SURFACE,
    TOP
  }

  private FaultShapeReader() {}

  /** The fields of each of the fault's {@code parts}, or its own if it has none. */
  static List<SourceValues> parts(SourceValues fields) {
    Optional<Value> parts = fields.get(SourceKey.PARTS);
    if (parts.isEmpty()) {
      return List.of(fields);
    }
    if (parts.get().list().isEmpty() || fields.geometry().isPresent()) {
      throw fields.error(SourceMessage.PARTS_AND_GEOMETRY.of());
    }
    return parts.get().list().stream().map(part -> fields.ofPart(part.section(PART_KEYS))).toList();
  }

  /** The shapes of a fault that is not drawn itself. */
  static ListedShapes listed(SourceValues fields) {
    if (fields.geometry().isPresent() || fields.source().entry().has(SourceKey.PARTS)) {
      throw fields.error(SourceMessage.SHAPES_AND_GEOMETRY.of());
    }
    return new ListedShapes(fields);
  }

  /** The fault that some parts make. Dips and depths are read only if a surface is wanted. */
  static SourceVariant.Fault read(
      SourceValues fields, List<SourceValues> parts, boolean withSurface) {
    List<Geometry> drawn = new ArrayList<>();
    List<FaultPlane> planes = new ArrayList<>();
    List<FaultSurface> surfaces = new ArrayList<>();
    List<List<LonLat>> outcrops = new ArrayList<>();
    for (SourceValues part : parts) {
      Geometry geometry = part.geometry().orElse(null);
      if (geometry instanceof Polygonal) {
        drawn.addAll(Shapes.polygons(LayerReader.validPolygons(geometry, part.where())));
        surfaces.add(draped(part, geometry));
      } else if (geometry instanceof Lineal) {
        for (List<LonLat> trace : traces(part, geometry)) {
          drawn.add(Shapes.line(trace));
          if (withSurface) {
            planes.add(plane(part, trace));
          }
          outcrops.add(
              withSurface ? planes.get(planes.size() - 1).outcrop() : outcrop(part, trace));
        }
      } else if (withSurface) {
        throw part.error(SourceMessage.NO_TRACE.of());
      }
    }
    if (!planes.isEmpty()) {
      surfaces.add(FaultSurface.of(planes));
    }
    return new SourceVariant.Fault(
        Shapes.FACTORY.buildGeometry(drawn),
        List.copyOf(outcrops),
        lengthKm(
            fields,
            outcrops,
            drawn.stream()
                .filter(Lineal.class::isInstance)
                .mapToDouble(line -> Lines.lengthKm(Shapes.places(line)))
                .sum()),
        Double.NaN,
        planes.isEmpty() || parts.size() > 1
            ? Double.NaN
            : parts.get(0).get(DIP_DIR).flatMap(FaultShapeReader::stated).orElse(Double.NaN),
        planes,
        surfaces.isEmpty() ? null : FaultSurface.joined(surfaces));
  }

  /** The stated length, or else the sum of the lines' lengths less what lies side by side. */
  static double lengthKm(SourceValues fields, List<List<LonLat>> outcrops, double sumKm) {
    if (fields.get(LENGTH_KM).isPresent()) {
      return fields.number(LENGTH_KM);
    }
    if (outcrops.size() < 2) {
      return sumKm > 0 ? sumKm : Double.NaN;
    }
    double zoneKm = Strands.lengthKm(outcrops);
    boolean matters =
        Stream.of(SourceKey.SCALING, SourceKey.SLIP_RATE, SourceKey.ACTIVITY)
            .anyMatch(key -> fields.peek(key).isPresent());
    if (matters && Strands.lengthKm(outcrops, Double.POSITIVE_INFINITY) < MOSTLY_IN_LINE * zoneKm) {
      fields.warn(SourceMessage.STRANDS_ADDED.of(Strands.ZONE_WIDTH_KM));
    }
    return sumKm * (zoneKm / outcrops.stream().mapToDouble(Lines::lengthKm).sum());
  }

  /** Where a line's plane meets the ground, for a fault that needs no whole plane. */
  private static List<LonLat> outcrop(SourceValues part, List<LonLat> trace) {
    if (part.option(TRACE_AT, TraceAt.SURFACE) == TraceAt.SURFACE) {
      return trace;
    }
    Optional<Double> dipDeg = part.get(DIP).map(given -> part.number(DIP));
    Optional<Double> topKm = part.get(TOP_KM).map(given -> part.number(TOP_KM));
    if (dipDeg.equals(Optional.of(90.0)) || topKm.equals(Optional.of(0.0))) {
      return trace;
    }
    if (dipDeg.isEmpty() || topKm.isEmpty()) {
      part.warn(SourceMessage.OUTCROP_UNKNOWN.of());
      return trace;
    }
    return FaultPlane.outcrop(trace, dipDeg.get(), dipsRight(part, trace), topKm.get());
  }

  /** Whether every part gives enough for its planes to be placed. */
  static boolean hasPlanes(List<SourceValues> parts) {
    return parts.stream()
        .allMatch(
            part ->
                part.geometry().isPresent()
                    && part.get(DIP).isPresent()
                    && part.get(TOP_KM).isPresent()
                    && part.choose(WIDTH_KM, BOTTOM_KM).isPresent());
  }

  /** The lines of a part, as they are drawn. */
  static List<List<LonLat>> traces(SourceValues part) {
    return part.geometry().map(geometry -> traces(part, geometry)).orElse(List.of());
  }

  private static List<List<LonLat>> traces(SourceValues part, Geometry geometry) {
    List<List<LonLat>> traces = Shapes.lines(geometry).stream().map(Shapes::places).toList();
    for (List<LonLat> trace : traces) {
      if (Sphere.lengthKm(trace) > LENGTH_KM.range().most()) {
        throw part.error(
            SourceMessage.TRACE_TOO_LONG.of(
                Math.rint(Sphere.lengthKm(trace)), LENGTH_KM.range().most()));
      }
      LonLat first = trace.get(0);
      if (Sphere.distanceKm(first, trace.get(trace.size() - 1)) < 1e-5) {
        throw part.error(SourceMessage.TRACE_ENDS_AT_START.of(first.lon(), first.lat()));
      }
    }
    return traces;
  }

  private static FaultSurface draped(SourceValues part, Geometry outline) {
    if (part.get(SURFACE).isEmpty()) {
      throw part.error(SourceMessage.POLYGON_WITHOUT_PLATE.of());
    }
    Depths depths = DepthReader.onPlate(part);
    DepthSurface plate = Objects.requireNonNull(depths.plate());
    if (Shapes.places(outline).stream().anyMatch(place -> Double.isNaN(plate.depthKm(place)))) {
      part.warn(SourceMessage.OUTLINE_OFF_PLATE.of(DepthReader.standIn(depths)));
    }
    return part.walk()
        .inputs()
        .once(
            List.of(FaultSurface.class, outline, depths),
            () -> FaultSurface.draped(outline, place -> depths.depthKm(place, 0)));
  }

  private static FaultPlane plane(SourceValues part, List<LonLat> trace) {
    Diagnostics all = new Diagnostics();
    double dipDeg = all.attempt(() -> part.number(DIP)).orElse(90.0);
    double topKm = all.attempt(() -> part.number(TOP_KM)).orElse(0.0);
    double widthKm = all.attempt(() -> widthKm(part, dipDeg, topKm)).orElse(1.0);
    boolean right = all.attempt(() -> dipDeg == 90 || dipsRight(part, trace)).orElse(true);
    all.failOnErrors();
    // A vertical plane has no side, but its dip_dir is no idle key.
    part.get(DIP_DIR);
    boolean atTop = part.option(TRACE_AT, TraceAt.SURFACE) == TraceAt.TOP;
    return new FaultPlane(trace, dipDeg, right, topKm, widthKm, atTop);
  }

  /** The width down dip of a fault that may have no plane. */
  static double widthKm(SourceValues fields) {
    return fields.requireOne(WIDTH_KM, BOTTOM_KM) == WIDTH_KM
        ? fields.number(WIDTH_KM)
        : widthKm(fields, fields.number(DIP), fields.number(TOP_KM));
  }

  private static double widthKm(SourceValues fields, double dipDeg, double topKm) {
    if (fields.requireOne(BOTTOM_KM, WIDTH_KM) == WIDTH_KM) {
      return fields.number(WIDTH_KM);
    }
    double widthKm =
        (DepthReader.bottomKm(fields, topKm) - topKm) / Math.sin(Math.toRadians(dipDeg));
    if (!WIDTH_KM.range().has(widthKm)) {
      throw fields.error(
          SourceMessage.TOO_WIDE.of(Math.rint(widthKm), WIDTH_KM.range().describe()));
    }
    return widthKm;
  }

  /** Whether a line of the fault dips to its right. */
  static boolean dipsRight(SourceValues fields, List<LonLat> trace) {
    Optional<Value> direction = fields.get(DIP_DIR);
    if (direction.isEmpty()) {
      fields.warn(SourceMessage.DIP_SIDE_ASSUMED.of());
      fields.assume(DIP_DIR, PhraseMessage.RIGHT_OF_TRACE.of());
      return true;
    }
    double strikeDeg = FaultPlane.strikeDeg(trace);
    double across = Math.sin(Math.toRadians(azimuthDeg(direction.get()) - strikeDeg));
    if (Math.abs(across) < Math.sin(Math.toRadians(LEAST_ACROSS_DEG))) {
      throw fields.error(
          SourceMessage.DIP_DIR_ALONG_STRIKE.of(
              direction.get().text(), Math.round((strikeDeg + 360) % 360)));
    }
    return across > 0;
  }

  private static Optional<Double> stated(Value direction) {
    return Compass.azimuthDeg(direction.text()).stream().boxed().findFirst();
  }

  private static double azimuthDeg(Value value) {
    if (value.isNumber()) {
      return value.number(Range.of(-360, 360, "degrees"));
    }
    return Compass.azimuthDeg(value.text())
        .orElseThrow(() -> value.error(SourceMessage.BAD_DIP_DIR.of(value.text())));
  }
}
