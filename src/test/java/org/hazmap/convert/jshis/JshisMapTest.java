package org.hazmap.convert.jshis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hazmap.Cli;
import org.hazmap.Downloads;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** J-SHIS's layout of a map, out and in. */
class JshisMapTest {
  private static final String HEADER =
      "# CODE, T30_I45_PS, T30_I50_PS, T30_I55_PS, T30_I60_PS, T30_P03_SI, T30_P03_BV, T30_P03_SV,"
          + " T30_P06_SI, T30_P06_BV, T30_P06_SV, T50_P02_SI, T50_P02_BV, T50_P02_SV, T50_P05_SI,"
          + " T50_P05_BV, T50_P05_SV, T50_P10_SI, T50_P10_BV, T50_P10_SV, T50_P39_SI, T50_P39_BV,"
          + " T50_P39_SV";
  private static final String SHORT = "#\r\n# CODE, T30_I55_PS, T30_P03_SI\r\n";
  private static final String MODEL =
      """
      format: 1
      map: {bounds: [140, 38, 140.05, 38.025], mesh: 1km, jshis_layout: true}
      ground: {amplification: 2}
      hazard: {measures: [IJMA, PGV], years: 30, probabilities: [0.03, 0.06], thresholds: {IJMA: [4.5, 5, 5.5, 6]}}
      ground_motion: {crustal: {model: si1999, truncate: 3}}
      sources:
        - {name: F, kind: fault, type: crustal, trace: [[140.2, 38], [140.2, 38.2]], dip: 90, top_km: 2, bottom_km: 16, mag: 6.8, mag_type: Mw, interval: 100}
      """;

  @TempDir Path folder;

  private List<String[]> rows(Path out) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("maps/jshis.csv"));
    int comments = (int) lines.stream().filter(line -> line.startsWith("#")).count();
    assertEquals(HEADER, lines.get(comments - 1));
    return lines.stream().skip(comments).map(line -> line.split(",", -1)).toList();
  }

  private Outputs convert(Path input) {
    Path out = folder.resolve("read");
    return new Outputs(out, Cli.run("convert", input, "-o", out).succeeded());
  }

  @Test
  void aMapComesBackUnderTheSameNames() throws IOException {
    Outputs run = new Models(folder).run(MODEL);
    List<String[]> rows = rows(run.folder());
    assertEquals(12, rows.size());
    for (String[] row : rows) {
      assertTrue(
          String.join(",", row)
              .matches(
                  "\\d{8}(,N){4}(,\\d\\.\\d,N,N){2},{12}".replace("N", "\\d\\.\\d{6}e[-+]\\d\\d")));
    }
    Outputs read = convert(run.folder().resolve("maps/jshis.csv"));
    for (String name :
        List.of(
            "IJMA_over4.5",
            "IJMA_over6",
            "PGV_3pct30yr",
            "PGV_6pct30yr",
            "IJMA_3pct30yr",
            "BV_3pct30yr")) {
      Raster before = run.raster("maps/" + name.replace("BV", "PGV") + "_mean.tif");
      Raster after = read.raster("maps/" + name + "_mean.tif");
      assertEquals(before.grid(), after.grid());
      for (int i = 0; i < 12; i++) {
        double value = before.values()[i];
        double expected =
            name.startsWith("BV")
                ? value / 2
                : name.startsWith("IJMA_3") ? Math.floor(value * 10) / 10 : value;
        assertEquals(expected, after.values()[i], 1e-6 * expected, name);
      }
    }
    String style = "maps/IJMA_over5.5_mean.qml";
    assertEquals(
        Files.readString(run.folder().resolve(style)),
        Files.readString(read.folder().resolve(style)));
    assertFalse(Files.exists(read.folder().resolve("maps/PGV_2pct50yr_mean.tif")));
  }

  /**
   * The centre of this 1 km cell has no ground, so its amplification is the one cell's that has.
   */
  @Test
  void bedrockVelocityUsesTheGroundThatTheCellWasComputedOn() throws IOException {
    Path ground =
        Files.writeString(
            folder.resolve("ground.csv"), "# CODE, JCODE, AVS, ARV\n5740461944,15,230.6,1.6\n");
    Path model = folder.resolve("japan");
    Cli.run(
            "convert",
            JshisSampleTest.SAMPLE,
            "-o",
            model,
            "--ground",
            ground,
            "--years",
            50,
            "--jshis-layout")
        .succeeded();
    Cli.run("run", model, "-o", folder.resolve("out")).succeeded();
    List<String[]> rows = rows(folder.resolve("out"));
    assertEquals(1, rows.size());
    String[] row = rows.get(0);
    assertEquals("57404619" + ",".repeat(10), String.join(",", Arrays.copyOf(row, 11)));
    for (int bedrock = 12; bedrock < 23; bedrock += 3) {
      assertEquals(
          1.6, Double.parseDouble(row[bedrock + 1]) / Double.parseDouble(row[bedrock]), 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh: 1km|step_deg: 0.025|`mesh`",
        "years: 30|years: 40|30 and 50 years",
        "0.03, 0.06|0.03|[0.03, 0.06]",
        "5.5, 6]|5.5]|[4.5, 5, 5.5, 6]",
        "mesh: 1km|mesh: 1km, measures: [IJMA]|[IJMA, PGV]",
        "amplification: 2|vs30: 400|`amplification`"
      })
  void aModelThatCannotFillTheColumnsIsRefused(String from, String to, String remedy) {
    new Models(folder)
        .attempt("run", MODEL.replace(from, to))
        .refused("jshis_layout", remedy.replace("`", ""));
  }

  @Test
  void filesOfOneCategoryJoinAndKeepTheirZeros() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(
        in.resolve("P-Y2017-MAP-AVR-PLE_MTTL-5339.csv"),
        SHORT + "5339000011,0.000000e+00,-9999\r\n");
    Files.writeString(
        in.resolve("P-Y2017-MAP-AVR-PLE_MTTL-5340.csv"), SHORT + "5340000011,2.5e-01,6.1\r\n");
    Outputs read = convert(Downloads.zip(in, folder.resolve("map.zip")));
    Raster chance = read.raster("maps/IJMA_over5.5_I.tif");
    assertEquals(0, chance.at(new LonLat(139.001, 35.334)));
    assertEquals(0.25, chance.at(new LonLat(140.001, 35.334)));
    assertEquals(Float.NaN, chance.at(new LonLat(139.5, 35.334)));
    Files.writeString(
        in.resolve("P-Y2017-MAP-MAX-PLE_MTTL-5340.csv"), SHORT + "5340000012,0.3,6.1\r\n");
    Cli.run("convert", in, "-o", folder.resolve("other")).refused("several maps", "MAP-MAX");
  }

  /** In Tokyo the world datum lies about 12 seconds north and 12 west of the old one. */
  @Test
  void theTokyoDatumIsShifted() throws IOException {
    String code = JisMesh.M_250.code(new LonLat(139.7451, 35.6552));
    Outputs read =
        convert(Files.writeString(folder.resolve("old.csv"), SHORT + code + "N,0.5,6.0\n"))
            .warned("Tokyo datum");
    Raster chance = read.raster("maps/IJMA_over5.5_mean.tif");
    Coordinate centre = JisMesh.cell(code).centre();
    assertEquals(0.5, chance.at(new LonLat(centre.x - 11.6 / 3600, centre.y + 11.7 / 3600)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5339000012,0.1|cut short",
        "5339000012N,0.1,5|another mesh or datum",
        "5339000011,0.2,5|another value",
        "53390000x,0.1,5|no code"
      })
  void aBadRowIsNamed(String row, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("map.csv"), SHORT + "5339000011,0.1,5\n" + row);
    Cli.run("convert", file, "-o", folder.resolve("read")).refused("map.csv:4", cause);
  }
}
