package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.input.ModelReader;
import org.hazmap.io.vector.Sqlite;
import org.hazmap.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What lies beside a file counts for the result, its checksums, resuming and a cluster's workers.
 */
class SidecarRunTest {
  private static final Path FIXTURES = Path.of("src/test/resources/org/hazmap/io");
  private static final String MODEL =
      """
      format: 1
      sites: [{name: A, lon: 140.51, lat: 43.04}]
      map: {bounds: [140.4, 42.9, 140.6, 43.1], step_deg: 0.05}
      ground: {vs30: vs30.tif, vs30_elsewhere: 500}
      hazard: {measures: [PGA], levels: [50, 100], annual_rates: [1e-4], disaggregate: []}
      ground_motion: {crustal: {model: kanno2006}}
      sources: [{name: F, kind: fault, type: crustal, mag_type: Mw, file: faults.gpkg}]
      """;

  @TempDir Path folder;
  @TempDir Path worker;
  private Models models;

  @BeforeEach
  void copy() throws IOException {
    models = new Models(folder).with("model.yaml", MODEL);
    Files.copy(FIXTURES.resolve("faults.gpkg"), folder.resolve("faults.gpkg"));
    Files.copy(
        FIXTURES.resolve("twins/geotiff-scale-in-aux-xml/vs30.tif"), folder.resolve("vs30.tif"));
    scale(4);
  }

  private void scale(int scale) {
    models.with(
        "VS30.tif.AUX.xml",
        "<PAMDataset><PAMRasterBand band='1'><Scale>"
            + scale
            + "</Scale></PAMRasterBand></PAMDataset>");
  }

  private Connection editor() throws Exception {
    Connection editor = Sqlite.toWrite(folder.resolve("faults.gpkg"));
    try (Statement sql = editor.createStatement()) {
      sql.execute("PRAGMA journal_mode = WAL");
    }
    return editor;
  }

  private static void doubleRates(Connection editor) throws Exception {
    try (Statement sql = editor.createStatement()) {
      sql.execute("UPDATE faults SET rate = rate * 2");
    }
  }

  @Test
  void savedEditsOfAnOpenGeoPackageAreReadSummedAndShipped() throws Exception {
    double before = models.run(MODEL).curve("A")[0];
    try (Connection editor = editor()) {
      doubleRates(editor);
      Outputs out = models.run(MODEL);
      assertEquals(2 * before, out.curve("A")[0], 1e-5 * before);
      String inputs = out.json("run.json").get("inputs").toString();
      assertTrue(inputs.contains("faults.gpkg-wal") && inputs.contains("VS30.tif.AUX.xml"), inputs);
      Study study = ModelReader.read(folder);
      assertArrayEquals(
          new TileComputer(study, false).compute(0),
          new ShippedModel(study, false).computer(worker).compute(0));
    }
    models.run(MODEL);
    assertFalse(Files.exists(folder.resolve("faults.gpkg-wal")), "reading leaves no log behind");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resumingRefusesAChangeBesideAFile(boolean inLog) throws Exception {
    try (Connection editor = editor()) {
      doubleRates(editor);
      Progress failing =
          (stage, done, total) -> {
            if (stage.equals("map") && done == 1) {
              throw new IllegalStateException("stopped");
            }
          };
      Runner runner =
          new Runner(ModelReader.read(folder), new RunOptions(false, 1, false, null), failing, 0);
      assertThrows(IllegalStateException.class, () -> runner.run(models.out()));
      if (inLog) {
        doubleRates(editor);
      } else {
        scale(5);
      }
      models.attempt("run", MODEL, "--resume").refused("have changed");
    }
  }
}
