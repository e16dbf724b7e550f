package org.hazmap.metamorphic;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.Listed.FAULT;
import static org.hazmap.Listed.ZONE;
import static org.hazmap.Listed.source;

import java.nio.file.Path;
import org.hazmap.ByHand;
import org.hazmap.Listed;
import org.hazmap.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A source of listed shapes or given chances equals the same thing said in the other keys. */
class RestatedShapesTest {
  private static final String SI =
      HEAD.replace("{model: sadigh1997}}", "{model: si1999, sigma: herp}}\nground: {vs30: 400}");

  @TempDir private Path folder;

  private void assertSame(String one, String other) {
    Models models = Listed.models(folder);
    assertRates(
        models.run(SI + one, true).curve("A"),
        models.run(SI + other, true).curve("A"),
        1e-4,
        other);
  }

  @ParameterizedTest
  @CsvSource({"right, E", "left, W"})
  void aRectangleIsAFaultDrawnAtItsTopEdge(String shape, String side) {
    String size = "mmin: 6.5, mmax: 7.2, slip_rate: 2";
    assertSame(
        "sources: {%s, %s, trace: %s, trace_at: top, dip: 45, dip_dir: %s, top_km: 2, width_km: 40}"
            .formatted(FAULT, size, ByHand.line(10, -10, 10, 10), side),
        source(FAULT, size + ", shape: " + shape));
  }

  @Test
  void aRectangleMayBeCutInTwo() {
    String size = "mmin: 6.5, mmax: 7.2, slip_rate: 2, shape: ";
    assertSame(source(FAULT, size + "at10"), source(FAULT, size + "stack"));
  }

  @Test
  void aZoneOfOnePlaneIsThatFault() {
    String keys = "shape: left, mmin: 6.5, mmax: 7.2, once: 0.7, once_years: 50";
    assertSame(source(FAULT, keys), source(ZONE, keys));
  }

  @Test
  void theDepthOfTheCentreIsTheUsualFocus() {
    String keys = "shape: at10, mag: 7, rate: 0.01";
    assertSame(source(FAULT, keys), source(FAULT, keys + ", focal_depth_km: 7.5"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shapes: s.geojson",
        "file: s.geojson, where: name LIKE 'at%', dip: 90, top_km: 0, width_km: 15"
      })
  void aPairThatIsNeverTogetherIsTwoFaults(String segments) {
    String apart =
        """
        sources:
          - &one {name: at10, %s, shapes: s.geojson, once_years: 50, mag: 6.6, once: 0.6, focal_depth_km: 3}
          - {<<: *one, name: at25, mag: 7, once: 0.8, focal_depth_km: 14}
        """;
    String paired =
        """
        sources:
          - {%s, %s, once_years: 50, focal_depth_km: 3, together: {segments: at10, mag: 8, once: 0},
             pair: [{segments: at10, mag: 6.6, once: 0.6}, {segments: at25, mag: 7, once: 0.8, focal_depth_km: 14}]}
        """;
    assertSame(apart.formatted(FAULT), paired.formatted(FAULT, segments));
  }
}
