package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.MeshSurface;
import org.hazmap.input.yaml.Range;

/**
 * The meshes of simple and complex faults. A spacing of NaN asks for a fine mesh that fits the
 * fault exactly.
 */
final class FaultMeshes {
  /** OpenQuake measures Rjb to an outline only where a node is this near. */
  static final double OUTLINE_KM = 40;

  private static final double FINEST_KM = 0.25;
  private static final double FINE_NODES = 20_000;
  private static final int MOST_NODES = 5_000_000;

  private FaultMeshes() {}

  static double fineKm(double lengthKm, double widthKm) {
    return Math.max(
        Math.min(FINEST_KM, Math.min(lengthKm, widthKm) / 20),
        Math.sqrt(lengthKm * widthKm / FINE_NODES));
  }

  static MeshSurface.Rules rules(double spacingKm, boolean kite) {
    return Double.isNaN(spacingKm)
        ? MeshSurface.Rules.TRUE_SURFACE
        : new MeshSurface.Rules(true, OUTLINE_KM, kite);
  }

  /** Refuses a mesh of so many steps each way if it is too large to hold. */
  static void requireRoom(Element geometry, double along, double down) {
    if (along * down > MOST_NODES || Math.max(along, down) >= Character.MAX_VALUE - 2) {
      throw geometry.error(OpenQuakeMessage.MESH_TOO_FINE.of(MOST_NODES));
    }
  }

  static MeshSurface simple(Element geometry, double spacingKm) {
    return mesh(geometry, turned(columns(geometry, spacingKm, dipDeg(geometry))), spacingKm);
  }

  static double dipDeg(Element geometry) {
    return geometry.child("dip").number(Range.above(0, 90, "degrees"));
  }

  /**
   * The trace is at the ground, and all of it dips at right angles to the line between its ends.
   */
  static List<List<Vec3>> columns(Element geometry, double spacingKm, double dipDeg) {
    List<Vec3> trace = Polylines.line(geometry, 2);
    double topKm = Polylines.depthKm(geometry, "upperSeismoDepth");
    double thickKm = layerKm(geometry);
    double dip = Math.toRadians(dipDeg);
    double widthKm = thickKm / Math.sin(dip);
    double lengthKm = Polylines.lengthKm(trace);
    boolean fine = Double.isNaN(spacingKm);
    double stepKm = fine ? fineKm(lengthKm, widthKm) : spacingKm;
    requireRoom(geometry, lengthKm / stepKm, widthKm / stepKm);
    int steps = (int) Math.round(Math.rint(widthKm * 1e7) / 1e7 / stepKm);
    double downKm = (fine ? widthKm / steps : stepKm) * Math.sin(dip);
    double dipDirDeg = Globe.azimuthDeg(trace.get(0), trace.get(trace.size() - 1)) + 90;
    return (fine
            ? Polylines.divided(trace, (int) Math.round(lengthKm / stepKm) + 1)
            : Polylines.stepped(trace, stepKm, true))
        .stream()
            .map(
                at ->
                    IntStream.rangeClosed(0, steps)
                        .mapToDouble(row -> topKm + row * downKm)
                        .mapToObj(
                            depthKm -> Globe.moved(at, dipDirDeg, depthKm / Math.tan(dip), depthKm))
                        .toList())
            .toList();
  }

  /** The thickness of a geometry's seismogenic layer. */
  static double layerKm(Element geometry) {
    double km =
        Polylines.depthKm(geometry, "lowerSeismoDepth")
            - Polylines.depthKm(geometry, "upperSeismoDepth");
    if (km <= 0) {
      throw geometry.error(OpenQuakeMessage.LAYER_UPSIDE_DOWN.of());
    }
    return km;
  }

  /** Columns are spaced evenly along each edge, and rows evenly down each column. */
  static MeshSurface complex(Element geometry, double spacingKm) {
    List<Element> holders = new ArrayList<>(List.of(geometry.child("faultTopEdge")));
    holders.addAll(geometry.all("intermediateEdge"));
    holders.add(geometry.child("faultBottomEdge"));
    List<List<Vec3>> edges = holders.stream().map(edge -> Polylines.line(edge, 3)).toList();
    Vec3 way = chord(edges.get(0));
    double lengthKm = meanLengthKm(edges);
    double roughWidthKm = meanLengthKm(across(edges, 10));
    if (!(roughWidthKm > 0) || edges.stream().anyMatch(edge -> chord(edge).dot(way) < 0)) {
      throw geometry.error(ConvertMessage.EDGES_DEGENERATE.of());
    }
    double stepKm = Double.isNaN(spacingKm) ? fineKm(lengthKm, roughWidthKm) : spacingKm;
    requireRoom(geometry, lengthKm / stepKm, roughWidthKm / stepKm);
    List<List<Vec3>> profiles = across(edges, nodes(geometry, lengthKm, stepKm));
    return mesh(
        geometry, across(profiles, nodes(geometry, meanLengthKm(profiles), stepKm)), spacingKm);
  }

  private static Vec3 chord(List<Vec3> line) {
    return line.get(line.size() - 1).minus(line.get(0));
  }

  private static int nodes(Element geometry, double km, double stepKm) {
    int steps = (int) Math.rint(km / stepKm);
    if (steps < 1) {
      throw geometry.error(OpenQuakeMessage.MESH_TOO_COARSE.of(stepKm));
    }
    return steps + 1;
  }

  static double meanLengthKm(List<List<Vec3>> lines) {
    return lines.stream().mapToDouble(Polylines::lengthKm).average().orElseThrow();
  }

  /** So many lines, each through the points at one fraction of the lengths of some others. */
  static List<List<Vec3>> across(List<List<Vec3>> lines, int count) {
    return turned(lines.stream().map(line -> Polylines.divided(line, count)).toList());
  }

  private static List<List<Vec3>> turned(List<List<Vec3>> lines) {
    return IntStream.range(0, lines.get(0).size())
        .mapToObj(i -> lines.stream().map(line -> line.get(i)).toList())
        .toList();
  }

  private static MeshSurface mesh(Element geometry, List<List<Vec3>> rows, double spacingKm) {
    if (rows.size() < 2 || rows.get(0).size() < 2) {
      throw geometry.error(OpenQuakeMessage.MESH_TOO_COARSE.of(spacingKm));
    }
    return new MeshSurface(
        rows.stream().flatMap(List::stream).toArray(Vec3[]::new),
        rows.get(0).size(),
        rules(spacingKm, false));
  }
}
