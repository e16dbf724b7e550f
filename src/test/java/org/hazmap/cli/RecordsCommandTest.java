package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.records.Waves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsCommandTest {
  private static final Path EXAMPLE = Path.of("examples", "site-records");
  private static final String REGIONS =
      """
      {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "<b>鹿島's"},
       "geometry": {"type": "Polygon", "coordinates": [[[140.4,35.9],[140.6,35.9],[140.6,36.2],[140.4,36.2],[140.4,35.9]]]}}]}
      """;
  private static final String SOURCES =
      """
      format: 1
      sites: [{name: S, lon: 140, lat: 36}]
      ground: {vs30: 500}
      hazard: {measures: [PGA], levels: [30, 100, 300]}
      sources:
        - {name: in, kind: zone, type: interface, mag_type: Mw, mags: [6, 6.5], rates: [0.1, 0.01], depth_km: 30,
           polygon: [[140.45, 36], [140.55, 36], [140.55, 36.1]]}
        - {name: out, kind: zone, type: interface, mag_type: Mw, mags: [6, 7], rates: [0.1, 0.01], depth_km: 30,
           polygon: [[140.75, 36], [140.85, 36], [140.85, 36.1]]}
      """;

  @TempDir Path folder;

  private static double modelPga(String model, String type, double mag, double km) {
    Cli cli =
        Cli.run(
            "gmm",
            model,
            "--type",
            type,
            "--mag",
            mag,
            "--distance",
            km,
            "--depth",
            20,
            "--vs30",
            500,
            "--measure",
            "PGA");
    return Csv.number(Csv.parse(cli.succeeded().out()).get(0), "median");
  }

  /** Ten synthetic waveforms, whose ln ratios have exactly this mean and deviation. */
  private String invent(double lon, double mag, double factor, double sigmaLn) {
    StringBuilder rows = new StringBuilder();
    double median = modelPga("zhao2006", "interface", mag, 60);
    for (int i = 0; i < 10; i++) {
      double pga = median * factor * Math.exp(sigmaLn * (i - 4.5) / Math.sqrt(55.0 / 6));
      String name = lon + "-" + mag + "-" + i + ".csv";
      new Models(folder)
          .with(
              name,
              Waves.table(scaled(i, 1.25 * pga), scaled(i + 10, 0.8 * pga), scaled(i + 20, pga)));
      rows.append(name + ",interface," + mag + ",Mw," + lon + "," + (36 + i / 100.0) + ",20,60\n");
    }
    return rows.toString();
  }

  private static double[] scaled(int seed, double pga) {
    double[] ground = Waves.centred(Waves.noise(seed));
    double peak = Waves.peak(ground);
    return Arrays.stream(ground).map(value -> value * pga / peak).toArray();
  }

  private Outputs records(String rows, Object... options) {
    new Models(folder)
        .with("events.csv", "file,type,mag,mag_type,lon,lat,depth_km,distance_km\n" + rows);
    Path out = folder.resolve("my tables");
    Cli cli =
        Cli.run(
            Stream.concat(
                    Stream.of(
                        "records",
                        folder.resolve("events.csv"),
                        "--site",
                        "140,36",
                        "--vs30",
                        500,
                        "--periods",
                        "0.1,1",
                        "-o",
                        out),
                    Stream.of(options))
                .toArray());
    return new Outputs(out, cli);
  }

  private static String entry(Outputs outputs) {
    String printed = outputs.cli().succeeded().out();
    return printed.substring(printed.indexOf("ground_motion:"));
  }

  @Test
  void aKnownFactorAndSigmaComeBack() {
    Outputs out =
        records(
            invent(140.5, 6, 1.7, 0.45), "--model", "{model: zhao2006, truncate: 3, sigma: 0.9}");
    assertEquals(1.7, out.number("factor.csv", "factor", "period_s=0", "count=10"), 1e-5);
    assertEquals(
        0.45 / Math.sqrt(10), out.number("factor.csv", "standard_error", "period_s=0"), 1e-5);
    assertEquals(0.45, out.number("sigma.csv", "sigma", "period_s=0"), 1e-5);
    assertEquals(
        0.45 / Math.sqrt(18), out.number("sigma.csv", "standard_error", "period_s=0"), 1e-5);
    assertEquals("", out.cli().err());
    assertSameHazard(entry(out), "{model: zhao2006, truncate: 3, factor: 1.7, sigma: 0.45}");
  }

  @Test
  void thePastedEntryCorrectsEachRuptureOnceByItsOwnGroup() throws IOException {
    new Models(folder).with("regions.geojson", REGIONS);
    Outputs out =
        records(
            invent(140.5, 6, 2, 0.4) + invent(140.5, 6.5, 3, 0.5) + invent(140.8, 6, 0.7, 0.6),
            "--model",
            "zhao2006",
            "--regions",
            folder.resolve("regions.geojson"),
            "--mag-split",
            6.5);
    out.warned("no records in 'elsewhere, M6.5 and above'");
    assertEquals(
        Math.cbrt(2 * 3 * 0.7), out.number("factor.csv", "factor", "period_s=0", "count=30"), 1e-5);
    assertEquals(
        Math.sqrt(2 * 0.7), out.number("factor-below_M6.5.csv", "factor", "period_s=0"), 1e-5);
    assertSameHazard(
        entry(out),
        """
        {model: zhao2006, regions: [{area: regions.geojson, mag: [0, 6.2], factor: 2, sigma: 0.4},
            {area: regions.geojson, factor: 3, sigma: 0.5}, {factor: 0.7, sigma: 0.6}]}\
        """);
    String page = Files.readString(out.folder().resolve("records.html"));
    assertTrue(page.contains("&lt;b&gt;鹿島's") && !page.contains("<b>") && !page.contains("NaN"));
    assertEquals(30, out.json("events.geojson").get("features").size());
  }

  private void assertSameHazard(String pasted, String byHand) {
    Models models = new Models(folder);
    double[] expected =
        models.run(SOURCES + "ground_motion:\n  interface: " + byHand + "\n").curve("S");
    double[] found = models.run(SOURCES + pasted).curve("S");
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found[i], 1e-4 * expected[i]);
    }
  }

  @Test
  void eachModelIsComparedInItsOwnComponentAndMagnitude() {
    new Models(folder).with("a.csv", "period_s,ns,ew\n0,40,90\n0.1,80,100\n1,20,30\n");
    String row = "a.csv,crustal,7,Mj,140.5,36,20,60\n";
    Outputs larger = records(row, "--model", "si1999");
    assertEquals(
        90 / modelPga("si1999", "crustal", 0.78 * 7 + 1.08, 60),
        larger.number("ratios.csv", "ratio"),
        1e-5);
    assertFalse(entry(larger).contains("sigma"));
    assertEquals(
        60,
        records(row, "--model", "zhao2006").number("ratios.csv", "observed", "period_s=0"),
        1e-5);
    records(row, "--model", "kanno2006").cli().refused("gives no ratio to kanno2006", "vector sum");
    records(row, "--model", "{model: zhao2006, factor: 2}").cli().refused("has 'factor'");
    records(row.replace("crustal", "slab"), "--model", "{model: noda2002, inland: true}")
        .cli()
        .refused("events.csv:2: cannot be compared");
  }

  /** Its README gives the factors and the sigma that the records were drawn from. */
  @Test
  void theExampleHoldsTheTablesThatItsRecordsGive() throws IOException {
    Cli cli =
        Cli.run(
                "records",
                EXAMPLE.resolve("events.csv"),
                "--model",
                "noda2002",
                "--site",
                "140.7,37.2",
                "--regions",
                EXAMPLE.resolve("regions.geojson"),
                "-o",
                folder)
            .succeeded();
    Outputs out = new Outputs(folder, cli);
    for (String file :
        List.of(
            "factor-offshore.csv",
            "sigma-offshore.csv",
            "factor-elsewhere.csv",
            "sigma-elsewhere.csv")) {
      assertEquals(
          Files.readAllLines(EXAMPLE.resolve("correction").resolve(file)),
          Files.readAllLines(folder.resolve(file)));
    }
    Map.of("offshore", 2.0, "elsewhere", 0.8)
        .forEach(
            (group, factor) -> {
              String[] row = {"period_s=0.2", "component=horizontal"};
              assertEquals(
                  Math.log(factor),
                  Math.log(out.number("factor-" + group + ".csv", "factor", row)),
                  2 * 0.4 / Math.sqrt(16));
              assertEquals(
                  0.4,
                  out.number("sigma-" + group + ".csv", "sigma", row),
                  2 * 0.4 / Math.sqrt(30));
            });
  }

  /** A 3-4-5 triangle: the top of the rupture is 30 km down and 50 km away. */
  @Test
  void aModelOfSeveralDistancesTakesAPointAndSaysSo() {
    new Models(folder).with("a.csv", "period_s,sa\n0,40\n");
    Outputs out =
        records("a.csv,crustal,7,Mw,140.5,36,30,50\n", "--model", "chiou2014", "--z1", 400);
    out.warned("chiou2014 reads the shape of a rupture");
    Cli scenario =
        Cli.run(
            (Object[])
                "gmm chiou2014 --mag 7 --distance 50 --rjb 40 --rx=-40 --ztor 30 --dip 40 --vs30 500 --z1 400 --measure PGA"
                    .split(" "));
    double expected = Csv.number(Csv.parse(scenario.succeeded().out()).get(0), "median");
    assertEquals(expected, out.number("ratios.csv", "model"), 1e-6 * expected);
  }
}
