package org.hazmap.input.nrml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.MeshSurface;
import org.junit.jupiter.api.Test;

/** Invented shapes, against the nodes that OpenQuake 3.24.1 gave them. */
class MeshesTest {
  @Test
  void aKiteWhoseMiddleProfileIsLongestIsRagged() {
    String profiles =
        Stream.of(
                "140.2 36.3 0 140.3 36.29 8 140.45 36.28 17",
                "140.25 36.6 0 140.35 36.6 9 140.55 36.58 22",
                "140.2 36.9 0 140.3 36.91 8 140.42 36.92 15")
            .map(
                line ->
                    "<profile><LineString><posList>" + line + "</posList></LineString></profile>")
            .collect(Collectors.joining());
    MeshSurface mesh =
        KiteMesh.of(
            XmlFile.parse("<kiteSurface>" + profiles + "</kiteSurface>", "kite").root(), 2, 1);
    assertEquals(List.of(29, 36), List.of(mesh.rows(), mesh.columns()));
    assertTrue(
        Sphere.distanceKm(
                new LonLat(140.28359126, 36.29644424), mesh.node(mesh.whole(), 10, 0).place())
            < 1e-3);
    AreaRelation wells = new AreaRelation("WC1994", 0);
    assertEquals(
        List.of(394, 352, 312, 253, 218, 172, 120, 82, 44),
        IntStream.range(0, 9)
            .mapToObj(
                i ->
                    Floating.kite(mesh, wells.areaKm2(6.35 + 0.1 * i, -90), 2, 2, 1, new double[2])
                        .size())
            .toList());
  }

  @Test
  void aRegionIsGrownByOneStep() {
    List<Vec3> corners =
        Stream.of(
                new LonLat(139.3, 35.5),
                new LonLat(140.6, 35.5),
                new LonLat(140.6, 36.8),
                new LonLat(139.3, 36.8))
            .map(at -> Globe.at(at, 0))
            .toList();
    List<LonLat> sites = PointGrid.within(corners, false, 17, 17, "region");
    assertEquals(87, sites.size());
    for (LonLat wanted :
        List.of(new LonLat(139.29667, 35.42405), new LonLat(140.63651, 36.80001))) {
      assertTrue(
          sites.stream().anyMatch(site -> Sphere.distanceKm(site, wanted) < 0.003),
          wanted.toString());
    }
  }
}
