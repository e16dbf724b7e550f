package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class SeismicityTest {
  private static Geometry shape(String wkt) throws ParseException {
    return new WKTReader().read(wkt);
  }

  @Test
  void anEventOnASharedEdgeOrCornerIsInExactlyOneZone() throws ParseException {
    // The diagonal has a vertex on one side only.
    List<Geometry> zones =
        List.of(
            shape("POLYGON((139 35, 140 35, 140 36, 139.3 35.3, 139 35))"),
            shape("POLYGON((139 35, 140 36, 139 36, 139 35))"),
            shape("POLYGON((140 35, 141 35, 141 36, 140 36, 140 35))"),
            shape("POLYGON((139 36, 141 36, 141 37, 139 37, 139 36))"));
    List<Event> lattice = new ArrayList<>();
    for (int east = 1390; east < 1410; east++) {
      for (int north = 350; north < 370; north++) {
        lattice.add(Events.at(lattice.size(), new LonLat(east / 10.0, north / 10.0), 5));
      }
    }
    Seismicity seismicity = Seismicity.of(lattice, Declustering.NONE);
    assertEquals(
        lattice,
        zones.stream()
            .flatMap(zone -> seismicity.keptIn(zone).stream())
            .sorted(Comparator.comparingLong(Event::epochMillis))
            .toList());
  }

  @Test
  void theIndexAgreesWithTestingEveryEvent() throws ParseException {
    Geometry zone =
        shape(
            "MULTIPOLYGON(((139 35, 141.1 35.2, 140 37, 139 35), (139.8 35.5, 140.3 35.5, 140 36,"
                + " 139.8 35.5)), ((141 36, 142 36, 142 37, 141 36)))");
    Random random = new Random(2);
    List<Event> events =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    Events.at(
                        i, new LonLat(random.nextDouble(138, 143), random.nextDouble(34, 38)), 5))
            .toList();
    assertEquals(
        events.stream().filter(event -> zone.contains(Shapes.point(event.place()))).toList(),
        Seismicity.of(events, Declustering.NONE).keptIn(zone));
  }

  @Test
  void nearnessIsMeasuredInTrueKilometres() throws ParseException {
    double kmEast = 1 / (Sphere.KM_PER_DEG * Math.cos(Math.toRadians(36)));
    Event near = Events.at(0, new LonLat(140 + 9.9 * kmEast, 36), 7);
    Event far = Events.at(1, new LonLat(140 + 10.1 * kmEast, 36), 7);
    Event inside = Events.at(2, new LonLat(135, 33), 7);
    List<Geometry> sources =
        List.of(
            shape("LINESTRING(140 35, 140 37)"),
            shape("POLYGON((134 32, 136 32, 136 34, 134 34, 134 32))"));
    assertEquals(List.of(near, inside), Exclusions.near(List.of(near, far, inside), sources, 10));
  }
}
