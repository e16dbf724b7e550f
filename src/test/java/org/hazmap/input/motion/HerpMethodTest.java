package org.hazmap.input.motion;

import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Raster;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.io.raster.OwnGeoTiff;
import org.hazmap.io.raster.Rasters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HERP's chain from a rupture to intensity at the surface, against its formulas. */
class HerpMethodTest {
  private static final double[] INTENSITIES = {4.5, 5, 5.5, 6};

  /** The PGV of those intensities in cm/s, by each relation. */
  private static final Map<String, double[]> PGV =
      Map.of(
          "midorikawa1999",
          new double[] {11.432, 22.327, 43.605, 85.159},
          "fujimoto2005",
          new double[] {11.216, 19.380, 34.450, 63.311});

  private static final String MESHES = "CODE,JCODE,AVS,ARV\n";

  @TempDir private Path folder;

  /** Mw 8 on a point 25 km below the site, whose focus is said to be 50 km deep. */
  private String model(String ground, String motion, String type) {
    new Models(folder).with("s.csv", "name,lon,lat,depth_km\nS,140.001,36.001,25\n");
    return """
    format: 1
    sites: [{name: A, lon: 140.001, lat: 36.001}]
    ground: %s
    hazard: {measures: [IJMA], levels: %s, thresholds: [5]}
    ground_motion: {m: {model: si1999, %s}}
    sources: {name: S, kind: fault, type: %s, motion: m, mag_type: Mw, mag: 8, rate: 0.01, shapes: s.csv, focal_depth_km: 50}
    """
        .formatted(ground, Arrays.toString(INTENSITIES), motion, type);
  }

  private static double pgv600(String type) {
    return Math.pow(
        10,
        0.58 * 8
            + 0.0038 * 50
            + (type.equals("crustal") ? 0 : -0.02)
            - 1.29
            - Math.log10(25 + 0.0028 * 1e4)
            - 0.002 * 25);
  }

  private static double[] rates(String relation, double median, double sigmaLog10) {
    return DoubleStream.of(PGV.get(relation))
        .map(pgv -> 0.01 * ByHand.upperTail(Math.log10(pgv / median) / sigmaLog10))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "midorikawa1999, herp_subduction, crustal",
    "midorikawa1999, herp_shallow, interface",
    "fujimoto2005, herp_shallow, crustal",
    "fujimoto2005, herp_subduction, interface"
  })
  void theRelationAndSigmaAreThoseAskedForWhateverTheType(
      String relation, String sigma, String type) {
    double pgv = pgv600(type);
    double sigmaLog10 =
        sigma.equals("herp_shallow")
            ? 0.23 - 0.03 * Math.log(25.0 / 20) / Math.log(1.5)
            : 0.20 - 0.05 * (Math.max(25, Math.min(50, pgv)) - 25) / 25;
    String model =
        model("{amplification: 0.8}", "intensity: " + relation + ", sigma: " + sigma, type);
    for (boolean exact : List.of(true, false)) {
      assertRates(
          rates(relation, 1.41 * 0.8 * pgv, sigmaLog10),
          new Models(folder).run(model, exact).curve("A"),
          exact ? 1e-3 : 0.01,
          model);
    }
  }

  @Test
  void everywhereTheSouthWestTermActsAbove60KmAndOnCrustalEvents() {
    // Off Shikoku, over 75 km from the volcanic front.
    UnaryOperator<String> moved =
        text -> text.replace("140.001", "134.5").replace("36.001", "32.5");
    String model =
        moved.apply(
            model(
                "{amplification: 1}",
                "anomalous: SW, anomalous_everywhere: true, sigma: 0.5",
                "crustal"));
    Models models = new Models(folder).with("s.csv", "name,lon,lat,depth_km\nS,134.5,32.5,25\n");
    assertRates(
        rates(
            "fujimoto2005",
            1.41 * pgv600("crustal") * Math.pow(10, 4.28e-5 * 75 * 20),
            0.5 / Math.log(10)),
        models.run(model, true).curve("A"),
        1e-3,
        "SW");
    models.attempt("run", model.replace("true", "false")).refused("crustal");
    models.run(model.replace("anomalous: SW, ", "")).warned("anomalous_everywhere");
  }

  @ParameterizedTest
  @CsvSource({"'', 2", "'amplification: 0.6,', 0.6", "'vs30: 400,', 1"})
  void aSitesOwnGroundComesFirst(String own, double amplification) {
    String model =
        model("{amplification: 2}", "sigma: 0.5", "crustal").replace("name: A,", "name: A, " + own);
    assertRates(
        rates("fujimoto2005", 1.41 * amplification * pgv600("crustal"), 0.5 / Math.log(10)),
        new Models(folder).run(model, true).curve("A"),
        1e-3,
        own);
  }

  /** The 1 km cells on either side of 140°E, in two first meshes. The third has no value. */
  private Models withMeshes() throws IOException {
    Files.createDirectories(folder.resolve("arv/east"));
    String west = "54390709,1,300,1.3\n";
    String east = "54400000,1,200,1.9\n54400001,0,0,0\n";
    return new Models(folder)
        .with("arv/a-5439.csv", MESHES + west)
        .with("arv/east/a-5440.csv", MESHES + east)
        .with("all.csv", MESHES + west + east);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all.csv", "arv", "[arv/east, arv/a-5439.csv]"})
  void groundInSeveralFilesIsGroundInOne(String files) throws IOException {
    String model =
        model("{amplification: " + files + "}", "sigma: 0.5", "crustal")
            + "map: {bounds: [139.9875, 36, 140.025, 36.008], mesh: 1km, mask: ground}\n";
    Outputs out = withMeshes().run(model);
    DoubleFunction<double[]> rates =
        arv -> rates("fujimoto2005", 1.41 * arv * pgv600("crustal"), 0.5 / Math.log(10));
    assertRates(rates.apply(1.9), out.curve("A"), 0.01, files);
    float[] cells = out.raster("maps/IJMA_over5_mean.tif").values();
    assertEquals(3, cells.length);
    assertClose(-Math.expm1(-50 * rates.apply(1.3)[1]), cells[0], 0.002, "west");
    assertClose(-Math.expm1(-50 * rates.apply(1.9)[1]), cells[1], 0.002, "east");
    assertTrue(Float.isNaN(cells[2]));
    // What is listed there is what --resume compares.
    assertTrue(
        out.json("run.json")
            .get("inputs")
            .toString()
            .contains(files.contains("arv") ? "a-5440.csv" : files));
  }

  @Test
  void aGeoTiffOfOursIsReadAsAnyOther() throws IOException {
    Path file = folder.resolve("wide.tif");
    Grid grid = new Grid(135, 37, 0.001, 0.01, 5000, 40);
    GeoTiffWriter.write(
        file,
        grid,
        "arv",
        "",
        (row, values) -> {
          for (int column = 0; column < values.length; column++) {
            values[column] = column % 200 < 90 ? Float.NaN : row + column / 7f;
          }
        });
    Raster whole = Rasters.read(file, new Diagnostics());
    OwnGeoTiff own = OwnGeoTiff.open(file, (any, column, row, value) -> {}).orElseThrow();
    for (int cell = 0; cell < whole.values().length; cell += 7) {
      assertEquals(whole.values()[cell], own.at(grid.centre(cell % 5000, cell / 5000)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {amplification: arv/a-5439.csv} | no amplification at A
          {amplification: []} | names no file
          {amplification: [arv/a-5439.csv, wrong-5440.csv]} | cells outside it
          {amplification: 300} | amplification
          {amplification: 1} | needs a file
          {vs30: all.csv, vs30_elsewhere: 400} | without vs30_elsewhere
          """)
  void groundThatCannotServeIsRefused(String ground, String phrase) throws IOException {
    withMeshes()
        .with("wrong-5440.csv", MESHES + "54400000,1,200,1.9\n54390709,1,300,1.3\n")
        .attempt(
            "run", model(ground, "", "crustal") + "map: {around_km: 1, mesh: 1km, mask: ground}")
        .refused(phrase);
  }

  @Test
  void anAmplificationServesPgvAlone() {
    String model = model("{amplification: 2}", "", "crustal").replace("[IJMA]", "[PGA]");
    new Models(folder).attempt("run", model).refused("vs30");
    new Models(folder)
        .run(model.replace("amplification: 2", "amplification: 2, vs30: 300"))
        .warned("does not use it for PGA");
  }

  @Test
  void statedAssumptionsAndAnUnstatedRelationAreListed() {
    Outputs out =
        new Models(folder)
            .run(
                model("{vs30: 400}", "", "interface")
                    + "assumptions: [{key: weights, text: from memory, unconfirmed: true}, {key:"
                    + " case, text: average}]");
    out.warned("unconfirmed, about weights;");
    String listed = out.json("run.json").get("assumptions").toString();
    for (String phrase :
        List.of("unconfirmed: from memory", "is assumed: average", "fujimoto2005")) {
      assertTrue(listed.contains(phrase), listed);
    }
  }
}
