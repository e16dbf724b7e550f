package org.hazmap.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each change to the model has a change of results that needs no program to tell. */
class CompareTest {
  static final String MODEL =
      """
      format: 1
      sites:
        - {name: West, lon: 140.1, lat: 38.1}
        - {name: East, lon: 140.5, lat: 38.1}
      map: {bounds: [140, 38, 140.6, 38.3], step_deg: 0.1}
      ground: {vs30: 400}
      hazard: {measures: [PGA], unit: cm/s2, annual_rates: [1e-4], levels: [49.03325, 196.133],
               thresholds: {PGA: [49.03325]}, years: 50}
      ground_motion:
        crustal: {model: si1999, truncate: 3, factor: 1}
      sources:
        - &fault {name: Old, kind: fault, trace: [[140.15, 38], [140.15, 38.3]], type: crustal,
           mag_type: Mw, dip: 90, top_km: 2, bottom_km: 15, mag: 6.8, rate: 0.001}
      """;
  static final String NEW_FAULT =
      "  - {<<: *fault, name: New, trace: [[140.52, 38], [140.52, 38.3]], rate: 0.004}\n";
  private static final String LEVEL_MAP = "maps/PGA_rate0.0001_mean_ratio.tif";

  @TempDir Path folder;

  private Outputs run(String name, String model) throws IOException {
    return new Models(Files.createDirectories(folder.resolve(name))).run(model);
  }

  private Cli attempt(Object a, Object b, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("compare", a, b, "-o", folder.resolve("change")), Stream.of(options))
            .toArray());
  }

  private Outputs compare(String a, String b) throws IOException {
    return compare(run("a", a).folder(), run("b", b).folder());
  }

  private Outputs compare(Path a, Path b) {
    return new Outputs(folder.resolve("change"), attempt(a, b).succeeded());
  }

  private static void assertEverywhere(double expected, Raster map, double slack) {
    for (float value : map.values()) {
      assertEquals(expected, value, slack);
    }
  }

  @Test
  void aFactorOnTheMotionIsTheRatioAtEverySiteAndCellInEitherUnit() throws IOException {
    String other =
        MODEL
            .replace("factor: 1", "factor: 1.5")
            .replace("cm/s2", "g")
            .replace("49.03325", "0.05")
            .replace("196.133", "0.2");
    Outputs out = compare(MODEL, other);
    assertEquals("", out.cli().err());
    assertEquals(
        "site,measure,statistic,annual_rate,a,b,ratio",
        Files.readAllLines(out.folder().resolve("compare.csv")).get(0));
    assertArrayEquals(new double[] {1.5, 1.5}, out.column("compare.csv", "ratio"), 0.01);
    double a =
        new Outputs(folder.resolve("a/out"), out.cli())
            .number("uhs.csv", "value", "site=West", "group=all");
    assertEquals(a, out.number("compare.csv", "a", "site=West"));
    assertEquals(1.5 * a, out.number("compare.csv", "b", "site=West"), 0.01 * a);
    assertEverywhere(1.5, out.raster(LEVEL_MAP), 0.01);
    assertEquals(
        2, out.json("compare.json").get("maps").size(), "the threshold is one in g and cm/s2");
    assertEquals(4, out.rows("exceedance.csv").size());
    assertEquals(List.of(), Csv.read(out.folder().resolve("source_changes.csv")));
    assertEquals("model.yaml", out.rows("inputs.csv", "status=changed").get(0).get("path_b"));
  }

  @Test
  void aNewFaultChangesTheRanksAndIsNamedAsTheCause() throws IOException {
    Outputs out = compare(MODEL, MODEL + NEW_FAULT);
    assertEquals(1, out.number("ranks.csv", "rank_change", "site=East", "rank_a=1", "rank_b=2"));
    assertEquals(-1, out.number("ranks.csv", "rank_change", "site=West"));
    assertEquals("New", out.rows("source_changes.csv", "status=added").get(0).get("source"));
    assertEquals(
        "New",
        out.rows("source_shares.csv", "site=East", "annual_rate=0.0001").get(0).get("source"));
    // At 2 km from a fault of Mw 6.8, three sigmas below the median is still above 49 cm/s2.
    String[] threshold = {"site=East", "annual_rate=", "source=New", "status=added"};
    assertEquals(0, out.number("source_shares.csv", "rate_a", threshold));
    assertEquals(0.004, out.number("source_shares.csv", "rate_b", threshold), 4e-5);
    CSVRecord old =
        out.rows("source_shares.csv", "site=East", "annual_rate=", "source=Old", "status=same")
            .get(0);
    assertEquals(Csv.number(old, "rate_a"), Csv.number(old, "rate_b"), 1e-5);
  }

  @Test
  void aSourcesRateIsTheRatioOfRatesAndItsChangeIsListed() throws IOException {
    Outputs out = compare(MODEL, MODEL.replace("rate: 0.001", "rate: 0.003"));
    assertArrayEquals(new double[] {3, 3, 3, 3}, out.column("exceedance.csv", "ratio"), 0.01);
    assertEquals(
        0.003, out.number("source_changes.csv", "annual_rate_b", "status=changed", "moved=false"));
    compare(MODEL, MODEL.replace("140.15", "140.16")).rows("source_changes.csv", "moved=true");
  }

  @Test
  void anotherComponentOrMeanIsWarnedOf() throws IOException {
    compare(
            MODEL,
            MODEL
                .replace("si1999", "zhao2006")
                .replace("years: 50", "years: 50, mean: probabilities"))
        .warned(
            "component is larger in A and geometric_mean in B",
            "a mean of rates and B of probabilities");
  }

  @Test
  void twoRatesOnOneStepOfACurveAreEachExplainedOnce() throws IOException {
    String model = MODEL.replace("factor: 1", "sigma: 0").replace("[1e-4]", "[1e-4, 1e-5]");
    Outputs out = compare(model, model);
    assertArrayEquals(
        new double[] {1, 1, 1}, out.column("source_shares.csv", "share_b", "site=West"));
  }

  @Test
  void whatOnlyOneSideHasIsNamedAndLeftOut() throws IOException {
    String a =
        MODEL.replace(
            "sites:\n",
            "sites:\n"
                + "  - {name: Gone, lon: 140.2, lat: 38.2}\n"
                + "  - {name: Pier, lon: 140.3, lat: 38.2}\n");
    String b =
        MODEL
            .replace("sites:\n", "sites:\n  - {name: Pier, lon: 140.31, lat: 38.2}\n")
            .replace("East", "Orient")
            .replace("[PGA]", "[PGV, PGA]")
            .replace("[1e-4]", "[5e-4, 1e-4]")
            .replace("years: 50", "years: 30, fractiles: [0.5]");
    Outputs out =
        compare(a, b)
            .warned(
                "only A has these sites, which are not compared: Gone",
                "lie apart in A and B, so they are not compared: Pier",
                "East = Orient",
                "only B has these measures, which are not compared: PGV",
                "annual rates, which are not compared: 0.0005",
                "only B has these fractiles",
                "A is for 50 years and B for 30",
                "ranked anew by PGA",
                "only A has these maps, which are not compared: PGA_over49.03325_mean");
    assertEquals(
        List.of("East", "West"),
        out.rows("compare.csv").stream().map(row -> row.get("site")).toList());
    assertArrayEquals(new double[] {1, 1}, out.column("compare.csv", "ratio"), 0.005);
    assertArrayEquals(new double[] {1, 2}, out.column("ranks.csv", "rank_b"));
    attempt(folder.resolve("a/out"), folder.resolve("b/out"), "--strict").refused("--strict");
  }

  @Test
  void mapsAreComparedOnlyWhereTheirCellsStandForOnePlace() throws IOException {
    Path a = run("a", MODEL).folder();
    Path shifted =
        run("b", MODEL.replace("[140, 38, 140.6, 38.3]", "[140.2, 37.9, 140.9, 38.2]")).folder();
    Raster overlap = compare(a, shifted).raster(LEVEL_MAP);
    assertEquals(List.of(4, 2), List.of(overlap.grid().columns(), overlap.grid().rows()));
    assertEquals(140.2, overlap.grid().westDeg(), 1e-9);
    assertEquals(38.2, overlap.grid().northDeg(), 1e-9);
    assertEverywhere(1, overlap, 0.005);

    Path fifths = run("b", MODEL.replace("step_deg: 0.1", "step_deg: 0.02")).folder();
    Raster coarse = compare(fifths, a).raster(LEVEL_MAP);
    assertEquals(18, coarse.values().length);
    assertEverywhere(1, coarse, 0.005);

    Path halves = run("b", MODEL.replace("step_deg: 0.1", "step_deg: 0.05")).folder();
    compare(a, halves).warned("m apart, so these maps are not compared");
    assertFalse(Files.exists(folder.resolve("change").resolve(LEVEL_MAP)));
  }

  @Test
  void hazardWhereThereWasNoneHasNoRatioAndIsCounted() throws IOException {
    Outputs out = compare(MODEL.replace("rate: 0.001", "rate: 0.00001"), MODEL);
    out.warned("nodata where A is 0 and B is not: PGA_rate0.0001_mean (18)");
    assertEquals("", out.rows("compare.csv", "site=West", "a=0").get(0).get("ratio"));
    assertEverywhere(Double.NaN, out.raster(LEVEL_MAP), 0);
    assertEverywhere(1, out.raster("maps/new/PGA_rate0.0001_mean_new.tif"), 0);
    assertEverywhere(
        0, compare(folder.resolve("b/out"), folder.resolve("a/out")).raster(LEVEL_MAP), 0);
  }

  @Test
  void displacementIsComparedOnlyForOneSizeOfCell() throws IOException {
    String model =
        MODEL.replace("lon: 140.1,", "lon: 140.151,")
            + "displacement: {model: takao2013, cell_m: 100}\n";
    Outputs out = compare(model, model.replace("rate: 0.001", "rate: 0.002"));
    assertEquals(
        2,
        out.number("exceedance.csv", "ratio", "site=West", "measure=displacement", "level=0.1"),
        0.01);
    Path coarser = run("b", model.replace("cell_m: 100", "cell_m: 500")).folder();
    out = compare(folder.resolve("a/out"), coarser).warned("cells of 100 m and B for 500 m");
    assertEquals(
        Set.of("PGA", "displacement_principal"),
        out.rows("exceedance.csv").stream()
            .map(row -> row.get("measure"))
            .collect(Collectors.toSet()));
    assertFalse(out.json("compare.json").toString().contains("maps/displacement"));
  }

  @Test
  void aFolderOfTheFirstReleaseIsRead() throws IOException {
    Path old = folder.resolve("old");
    try (ZipFile zip = new ZipFile("src/test/resources/format1/results/candidates.zip")) {
      for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
        Files.createDirectories(old.resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), old.resolve(entry.getName()));
      }
    }
    // QGIS leaves such a file beside a raster that it has opened.
    Files.writeString(old.resolve("maps/PGA_rate0.0001_mean.tif.aux.xml"), "<PAMDataset/>");
    Outputs out = compare(old, old);
    assertEquals(347.6226, out.number("ranks.csv", "a", "site=C: Quarry", "rank_b=1"));
    assertTrue(Arrays.stream(out.column("compare.csv", "ratio")).allMatch(ratio -> ratio == 1));
    assertEquals(1, out.json("compare.json").at("/maps/1/greatest").asDouble());
  }

  @Test
  void aMapOfJshisIsReadAtTheSitesAndOnTheCells() throws IOException {
    Outputs run =
        run(
            "a",
            MODEL
                .replaceFirst(
                    "(?s)sites:.*years: 50}",
                    """
                    sites: [{name: In, lon: 140.126, lat: 38.001}, {name: Out, lon: 140.3, lat: 38.2}]
                    map: {bounds: [140.125, 38, 140.131, 38.002], mesh: 250m}
                    ground: {vs30: 400}
                    hazard: {measures: [PGV, IJMA], years: 30, probabilities: [0.03],
                             levels: {IJMA: [5.5]}, thresholds: {IJMA: [5.5]}}\
                    """)
                .replace("rate: 0.001", "rate: 0.01"));
    Path map = folder.resolve("P-Y2020-MAP-AVR-TTL_MTTL-5740.csv");
    Files.writeString(
        map,
        """
        # CODE, T30_I55_PS, T30_P03_SI, T30_P03_BV, T30_P03_SV, T50_P02_SV
        5740010011,1.000000e-01,5.9,3.000000e+01,4.000000e+01,9.000000e+01
        5740010012,2.000000e-01,6.0,3.000000e+01,8.000000e+01,9.000000e+01
        """);
    Outputs out =
        compare(map, run.folder())
            .warned("no value at these sites, which are not compared: Out", "cut to one decimal");
    double pgv = run.number("uhs.csv", "value", "site=In", "measure=PGV", "group=all");
    assertEquals(pgv / 40, out.number("compare.csv", "ratio", "measure=PGV"), 1e-5);
    assertEquals(5.9, out.number("compare.csv", "a", "measure=IJMA"));
    assertEquals(-Math.log(0.9) / 30, out.number("exceedance.csv", "a", "measure=IJMA"), 1e-9);
    assertEquals(
        run.raster("maps/PGV_3pct30yr_mean.tif").at(1, 0) / 80,
        out.raster("maps/PGV_3pct30yr_mean_ratio.tif").at(1, 0),
        1e-6);
    assertEquals(
        run.raster("maps/IJMA_3pct30yr_mean.tif").at(1, 0) - 6,
        out.raster("maps/difference/IJMA_3pct30yr_mean_difference.tif").at(1, 0),
        1e-6);
    assertEquals(
        0.2 / run.raster("maps/IJMA_over5.5_mean.tif").at(1, 0),
        compare(run.folder(), map).raster("maps/IJMA_over5.5_mean_ratio.tif").at(1, 0),
        1e-6);
    assertEverywhere(1, compare(map, map).raster("maps/BV_3pct30yr_mean_ratio.tif"), 0);

    Path category = Files.copy(map, folder.resolve("P-Y2020-MAP-AVR-PLE_MTTL-5740.csv"));
    attempt(category, run.folder()).refused("category I alone", "nothing that can be compared");
  }

  @Test
  void badInputIsRefusedAndNothingIsReplaced() throws IOException {
    Path a = run("a", MODEL).folder();
    Path far = run("b", MODEL.replace("140.", "141.").replace("[140,", "[141,")).folder();
    attempt(a, far)
        .refused("lie apart", "no cell with a value in common", "nothing that can be compared");
    attempt(a, folder.resolve("a")).refused("has no run.json");
    attempt(a, folder.resolve("none")).refused("none: ");
    Cli.run("compare", a, a, "-o", a).refused("holds the results of a run");
    Files.writeString(far.resolve("uhs.csv"), "site,lon,lat\nWest,141.1\n");
    attempt(a, far).refused("uhs.csv:2: is not as hazmap writes it");
    Files.delete(far.resolve("uhs.csv"));
    attempt(a, far).refused("uhs.csv: ");
    Files.writeString(far.resolve("run.json"), "{\"format\": 2}");
    attempt(a, far).refused("is of format 2");
    Files.writeString(far.resolve("run.json"), "{");
    attempt(a, far).refused("run.json: is not as hazmap writes it");
    assertFalse(Files.exists(folder.resolve("change")));
  }
}
