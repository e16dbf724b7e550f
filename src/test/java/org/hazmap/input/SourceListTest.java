package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceListTest {
  private static final String MODEL =
      """
      format: 1
      sites: [{name: A, lon: 140, lat: 36}]
      hazard: {measures: [PGA], annual_rates: [1e-4], fractiles: [0.5]}
      logic_tree: {dip: {steep: 1/4, low: 3/4}}
      ground_motion: {crustal: {model: noda2002}}
      sources:
        - kind: fault
          type: crustal
          mag_type: Mj
          file: faults.csv
          where: {by: dip, steep: "model = 'steep'", low: "model = 'low'"}
          logic_tree: {pace: {slow: 1/2, fast: 1/2}}
          mag: 7
          xeq_km: 20
          rate: {by: pace, slow: 0.001, fast: 0.002}
      """;

  @TempDir Path folder;

  @Test
  void alternativesOfOneNameAreOneSource() {
    Outputs outputs =
        new Models(folder)
            .with("faults.csv", "name,model\nNorth,steep\nNorth,low\nSouth,low\n")
            .run(MODEL);
    assertEquals(4.0 / 7, outputs.number("shares.csv", "share", "source=North"), 1e-6);
    assertEquals(3.0 / 7, outputs.number("shares.csv", "share", "source=South"), 1e-6);
    assertEquals(2 + 4, outputs.json("run.json").at("/fractiles/0/end_branches").asDouble());
  }

  @Test
  void namesakesWithinOneLayerStayApart() {
    Outputs outputs =
        new Models(folder)
            .with("faults.csv", "name,model\nNorth,steep\nNorth,low\nNorth,low\n")
            .run(MODEL);
    assertArrayEquals(new double[] {4.0 / 7, 3.0 / 7}, outputs.column("shares.csv", "share"), 1e-6);
  }
}
