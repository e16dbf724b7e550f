package org.hazmap.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class JisMeshTest {
  @ParameterizedTest
  @CsvSource({
    "139.71475,35.70078,5339454711",
    "139.7,35.7,5339454611",
    "140.515,43.038,6440444131",
    "140.909,41.507,6240270243",
    "140.612,36.466,5440545844"
  })
  void knownCodes(double lon, double lat, String code) {
    LonLat place = new LonLat(lon, lat);
    assertEquals(
        List.of(code.substring(0, 6), code.substring(0, 8), code.substring(0, 9), code),
        Stream.of(JisMesh.values()).map(mesh -> mesh.code(place)).toList());
  }

  @Test
  void everyCellOfABlockSurvivesCodeToCornerToCode() {
    for (JisMesh mesh : JisMesh.values()) {
      Grid grid = mesh.covering(JisMesh.cell("5339"));
      Set<String> codes = new HashSet<>();
      for (int i = 0; i < grid.cells(); i++) {
        String code = mesh.code(grid.centre(i % grid.columns(), i / grid.columns()));
        Envelope cell = JisMesh.cell(code);
        assertEquals(code, mesh.code(new LonLat(cell.getMinX(), cell.getMinY())));
        assertEquals(grid.cell(0, i / grid.columns()).getMaxY(), cell.getMaxY(), 1e-9);
        assertTrue(code.startsWith("5339") && codes.add(code));
      }
      assertEquals(List.of(64, 6400, 25600, 102400).get(mesh.ordinal()), codes.size());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"513583", "53394", "533945475", "5339454710", ""})
  void refusesWhatIsNoCode(String code) {
    assertThrows(IllegalArgumentException.class, () -> JisMesh.cell(code));
  }
}
