package org.hazmap.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.motion.models.ArcLine;
import org.hazmap.motion.models.Coefficients;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistancesTest {
  @Test
  void aCircularFaultIsTheSumOverItsRings() {
    double radiusKm = 16.596;
    double sum = 0;
    for (double r = radiusKm / 2000; r < radiusKm; r += radiusKm / 1000) {
      sum += 2 * r / (radiusKm * 1000) / (r * r + 100);
    }
    assertEquals(1 / Math.sqrt(sum), CircularFault.xeqKm(7, 10), 1e-3);
    assertEquals(14.429, CircularFault.xeqKm(7, 10), 5e-4);
    assertEquals(27.465, CircularFault.xeqKm(7, 25), 5e-4);
    assertEquals(10.640, CircularFault.xeqKm(6, 10), 5e-4);
    assertEquals(0, CircularFault.xeqKm(6, 0));
  }

  @Test
  void theDistanceToAFrontIsThatToItsNearestPoint() {
    List<Vec3> corners =
        Coefficients.rows("arc-lines.csv", "pacific_front").stream()
            .map(row -> Vec3.of(new LonLat(row.get("lon"), row.get("lat"))))
            .toList();
    List<LonLat> points = new ArrayList<>();
    for (int i = 1; i < corners.size(); i++) {
      for (int step = 0; step <= 1000; step++) {
        points.add(corners.get(i - 1).times(1000 - step).plus(corners.get(i).times(step)).place());
      }
    }
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      LonLat site = new LonLat(random.nextDouble(135, 146), random.nextDouble(32, 45));
      double nearestKm =
          points.stream().mapToDouble(p -> Sphere.distanceKm(site, p)).min().orElseThrow();
      assertEquals(nearestKm, Math.abs(ArcLine.PACIFIC_FRONT.signedKm(site)), 0.05, site::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Miyako,141.95,39.64,1",
    "Tokyo,139.77,35.68,1",
    "Kushiro,144.38,42.98,1",
    "Akita,140.10,39.72,-1",
    "Tomari,140.51,43.04,-1",
    "Kanazawa,136.66,36.56,-1"
  })
  void theOceanSideIsPositive(String town, double lon, double lat, double sign) {
    assertEquals(sign, Math.signum(ArcLine.PACIFIC_FRONT.signedKm(new LonLat(lon, lat))), town);
  }
}
