package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.input.ModelReader;
import org.hazmap.study.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

class FaultTracesTest {
  private static final String FAULT =
      "  - {name: %s, kind: fault, mag: 7, rate: 0.01, " + ByHand.STRIKE_SLIP + ", %s}\n";

  @TempDir private Path folder;

  @Test
  void aListedRectangleIsMeasuredWhereItWouldMeetTheGround() {
    // Its top edge is 8 km east and 3 km down, and it dips east at 45 degrees.
    String shapes =
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature",
         "properties": {"name": "Listed", "top_km": 3, "width_km": 12, "dip": 45},
         "geometry": {"type": "LineString", "coordinates": %s}}]}
        """
            .formatted(ByHand.line(8, -10, 8, 10));
    Outputs out =
        new Models(folder)
            .with("s.geojson", shapes)
            .run(
                ByHand.HEAD
                    + "sources:\n"
                    + FAULT.formatted("Drawn", ByHand.faultAt(-6))
                    + FAULT.formatted("Listed", "shapes: s.geojson"));
    assertEquals(5, out.number("ranking.csv", "nearest_fault_km", "nearest_fault=Listed"), 0.01);
  }

  @Test
  void theBoundPassesNoNearerFaultBy() throws IOException {
    Random random = new Random(1);
    StringBuilder model = new StringBuilder(ByHand.HEAD + "sources:\n");
    for (int i = 0; i < 40; i++) {
      double x = random.nextDouble(-100, 100);
      double y = random.nextDouble(-100, 100);
      String trace =
          ByHand.line(x, y, x + random.nextDouble(5, 80), y + random.nextDouble(-80, 80));
      model.append(
          FAULT.formatted("F" + i, "trace: " + trace + ", dip: 90, top_km: 0, bottom_km: 15"));
    }
    List<Source> faults =
        ModelReader.read(Files.writeString(folder.resolve("m.yaml"), model)).sources();
    FaultTraces traces = new FaultTraces(faults);
    for (int i = 0; i < 200; i++) {
      Geometry point =
          Shapes.point(ByHand.at(random.nextDouble(-200, 200), random.nextDouble(-200, 200)));
      Geometry site = i % 2 == 0 ? point : point.buffer(0.1, 2);
      Source nearest =
          Collections.min(
              faults,
              Comparator.comparingDouble(
                  fault ->
                      Sphere.distanceKm(
                          site, fault.tree().variants().get(0).value().shape().geometry())));
      assertEquals(nearest.name(), traces.nearest(site).orElseThrow().fault().name());
    }
  }
}
