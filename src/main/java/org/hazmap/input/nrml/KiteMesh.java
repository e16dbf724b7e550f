package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.MeshSurface;
import org.jspecify.annotations.Nullable;

/**
 * The mesh of a kite surface, which is given by profiles down its dip. Rows join the profiles'
 * nodes and are stepped both ways from the longest profile, so that the mesh may be ragged.
 */
final class KiteMesh {
  private final double alongKm;
  private final List<List<Vec3>> profiles;
  private final int rows;

  /** The nodes by column, which counts from the longest profile, and then by row. */
  private final TreeMap<Integer, TreeMap<Integer, Vec3>> nodes = new TreeMap<>();

  private KiteMesh(List<List<Vec3>> profiles, double alongKm) {
    this.profiles = profiles;
    this.alongKm = alongKm;
    rows = profiles.stream().mapToInt(List::size).max().orElseThrow();
  }

  /** Of a kiteSurface or a simpleFaultGeometry. Steps of NaN ask for a fine mesh. */
  static MeshSurface of(Element geometry, double alongKm, double downKm) {
    boolean fine = Double.isNaN(alongKm);
    boolean simple = geometry.name().equals("simpleFaultGeometry");
    if (simple && fine) {
      return FaultMeshes.simple(geometry, alongKm);
    }
    List<List<Vec3>> given =
        simple
            ? FaultMeshes.columns(
                geometry, 1.01 * alongKm, Math.min(89.9, FaultMeshes.dipDeg(geometry)))
            : geometry.all("profile").stream().map(profile -> Polylines.line(profile, 3)).toList();
    if (given.size() < 2 || given.get(0).size() < 2) {
      throw geometry.error(
          simple
              ? OpenQuakeMessage.MESH_TOO_COARSE.of(alongKm)
              : OpenQuakeMessage.TOO_FEW_PROFILES.of());
    }
    double widthKm = FaultMeshes.meanLengthKm(given);
    double lengthKm = FaultMeshes.meanLengthKm(FaultMeshes.across(given, 3));
    if (!(lengthKm > 0)) {
      throw geometry.error(OpenQuakeMessage.TOO_FEW_PROFILES.of());
    }
    double stepKm = fine ? FaultMeshes.fineKm(lengthKm, widthKm) : alongKm;
    double dropKm = fine ? stepKm : downKm;
    FaultMeshes.requireRoom(geometry, lengthKm / stepKm, widthKm / dropKm);
    KiteMesh kite =
        new KiteMesh(
            given.stream().map(line -> Polylines.stepped(line, dropKm, true)).toList(), stepKm);
    int longest = 0;
    while (kite.profiles.get(longest).size() < kite.rows) {
      longest++;
    }
    kite.lay(kite.profiles.subList(longest, given.size()), 1);
    List<List<Vec3>> before = new ArrayList<>(kite.profiles.subList(0, longest + 1));
    Collections.reverse(before);
    kite.lay(before, -1);
    return kite.mesh(geometry, FaultMeshes.rules(alongKm, true));
  }

  /**
   * Lays the rows along some profiles, of which the first is the longest, in columns that count one
   * way.
   */
  private void lay(List<List<Vec3>> some, int way) {
    for (int row = 0; row < rows; row++) {
      List<Vec3> run = new ArrayList<>();
      for (int i = 0; i <= some.size(); i++) {
        if (i < some.size() && row < some.get(i).size()) {
          run.add(some.get(i).get(row));
          continue;
        }
        if (run.size() > 1 && run.size() == i) {
          List<Vec3> stepped = Polylines.stepped(run, alongKm, false);
          stepped = stepped.size() > 1 ? stepped : List.of(run.get(0), run.get(run.size() - 1));
          // The column that both ways share is that of the first, even in rows which that way
          // lacks.
          for (int column = way < 0 && some.size() < profiles.size() ? 1 : 0;
              column < stepped.size();
              column++) {
            nodes
                .computeIfAbsent(way * column, key -> new TreeMap<>())
                .put(row, stepped.get(column));
          }
        } else if (run.size() > 1) {
          resume(run, row, way);
        }
        run.clear();
      }
    }
  }

  /** A row that goes on beyond a shorter profile takes its nodes where it crosses the columns. */
  private void resume(List<Vec3> run, int row, int way) {
    for (TreeMap<Integer, Vec3> column : (way > 0 ? nodes.tailMap(1) : nodes.headMap(0)).values()) {
      Vec3 pole =
          Globe.unit(column.firstEntry().getValue())
              .cross(Globe.unit(column.lastEntry().getValue()));
      for (int i = 1; i < run.size() && pole.length() > 1e-9; i++) {
        double from = run.get(i - 1).dot(pole);
        double to = run.get(i).dot(pole);
        if (from * to < 0) {
          column.putIfAbsent(row, Globe.between(run.get(i - 1), run.get(i), from / (from - to)));
        }
      }
    }
  }

  private boolean has(int row, int column) {
    return nodes.getOrDefault(column, new TreeMap<>()).containsKey(row);
  }

  /** Without the nodes that have no neighbour one way, and turned to dip to the right. */
  private MeshSurface mesh(Element geometry, MeshSurface.Rules rules) {
    nodes.forEach(
        (column, byRow) ->
            byRow
                .keySet()
                .removeIf(
                    row ->
                        !(has(row, column - 1) || has(row, column + 1))
                            || !(has(row - 1, column) || has(row + 1, column))));
    List<TreeMap<Integer, Vec3>> columns = new ArrayList<>(nodes.values());
    columns.removeIf(Map::isEmpty);
    List<TreeMap<Integer, Vec3>> topped =
        columns.stream().filter(one -> one.containsKey(0)).toList();
    if (topped.size() < 2) {
      throw geometry.error(OpenQuakeMessage.MESH_TOO_COARSE.of(alongKm));
    }
    Vec3 start = topped.get(0).firstEntry().getValue();
    Vec3 right = topped.get(topped.size() - 1).firstEntry().getValue().cross(start);
    if (columns.stream()
            .mapToDouble(
                one ->
                    Globe.unit(one.lastEntry().getValue())
                        .minus(Globe.unit(one.firstEntry().getValue()))
                        .dot(right))
            .sum()
        < 0) {
      Collections.reverse(columns);
    }
    int height = columns.stream().mapToInt(TreeMap::lastKey).max().orElseThrow() + 1;
    @Nullable Vec3[] grid = new Vec3[height * columns.size()];
    for (int i = 0; i < grid.length; i++) {
      grid[i] = columns.get(i % columns.size()).get(i / columns.size());
    }
    return new MeshSurface(grid, columns.size(), rules);
  }
}
