package org.hazmap.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordFormatsTest {
  private static final double[] NS = Waves.noise(1);
  private static final double[] EW = Waves.noise(2);
  private static final double[] UD = Waves.noise(3);
  private static final String HEADER = "file,type,mag,mag_type,lon,lat,depth_km\n";
  private static final String EVENT = ",interface,6.4,Mj,140.9,36.2,45\n";

  @TempDir Path folder;

  private Models files() {
    return new Models(folder)
        .with("a.NS", Waves.knet(NS, "N-S", 140))
        .with("a.EW", Waves.knet(EW, "E-W", 140))
        .with("a.UD", Waves.knet(UD, "U-D", 140))
        .with("table.csv", Waves.table(NS, EW, UD))
        .with("360.AT2", Waves.peer(NS, "360"))
        .with("090.AT2", Waves.peer(EW, "090"))
        .with("up.AT2", Waves.peer(UD, "UP"));
  }

  private Cli records(Path events, String... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "records",
                    events,
                    "--model",
                    "noda2002",
                    "--periods",
                    "0.02,1",
                    "-o",
                    folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private Cli table(String rows) {
    new Models(folder).with("events.csv", HEADER + rows);
    return records(folder.resolve("events.csv"), "--site", "140,36");
  }

  private Outputs outputs(Cli cli) {
    return new Outputs(folder.resolve("out"), cli.succeeded());
  }

  @Test
  void everyFormatGivesTheSameSpectraAndHeadersGiveTheEvent() throws IOException {
    files();
    Files.writeString(
        folder.resolve("jma.csv"), Waves.jma(NS, EW, UD), Charset.forName("windows-31j"));
    Outputs out =
        outputs(
            table(
                "table.csv"
                    + EVENT
                    + "a.EW,interface\njma.csv,interface\n090.AT2; up.AT2; 360.AT2"
                    + EVENT));
    for (String record :
        List.of("record=table.csv", "record=a.EW", "record=jma.csv", "record=090.AT2")) {
      Map.of("ns", NS, "ew", EW, "ud", UD)
          .forEach(
              (name, ground) -> {
                double expected = Waves.peak(Waves.integrated(ground, 1));
                assertEquals(
                    expected,
                    out.number("spectra.csv", "sa", record, "component=" + name, "period_s=1"),
                    1e-4 * expected);
                assertEquals(
                    Waves.peak(Waves.centred(ground)),
                    out.number("records.csv", "pga_" + name, record),
                    1e-3);
              });
      assertEquals(
          out.number("records.csv", "ratio", "record=table.csv"),
          out.number("records.csv", "ratio", record),
          1e-5);
    }
    out.warned("too few records", "has the magnitude and hypocentre of table.csv");
  }

  @Test
  void aFolderNeedsNoTableAndItsListServesAsOne() throws IOException {
    files();
    Outputs out = outputs(records(folder)).warned("with no type given, 1 record");
    assertEquals(
        Math.hypot(83.86, 45),
        out.number("records.csv", "distance_km", "record=a.NS", "type=interface", "mag=6.4"),
        0.05);
    double ratio = out.number("records.csv", "ratio");
    records(folder.resolve("out/records.csv")).refused("would be overwritten");
    Path list = Files.copy(folder.resolve("out/records.csv"), folder.resolve("out/edited.csv"));
    assertEquals(ratio, outputs(records(list)).number("records.csv", "ratio"), 1e-5);
  }

  @Test
  void aFolderIsSortedByStationAndSensor() {
    new Models(folder)
        .with("k.NS1", Waves.knet(NS, "1", 140))
        .with("k.NS2", Waves.knet(EW, "4", 140))
        .with("far.NS2", Waves.knet(UD, "4", 141));
    records(folder).refused("stations up to 90 km apart");
    outputs(records(folder, "--site", "140,36"))
        .warned(
            "both of KiK-net's sensors", "1 record from other stations", "one horizontal channel")
        .rows("records.csv", "record=k.NS2");
    assertEquals(
        Waves.peak(Waves.centred(NS)),
        outputs(records(folder, "--sensor", "borehole")).number("records.csv", "pga"),
        1e-3);
    outputs(records(folder, "--sensor", "borehole", "--site", "140.2,36"))
        .warned("18.0 km from the site");
  }

  @Test
  void damagedRecordsAreRefusedAndEarlierResultsStay() throws IOException {
    Models files = files();
    table("table.csv" + EVENT).succeeded();
    String before = Files.readString(folder.resolve("out/spectra.csv"));
    String knet = Waves.knet(NS, "N-S", 140);
    String table = Waves.table(NS, EW, UD);
    Map<String, String> faults =
        Map.of(
            knet.substring(0, knet.length() / 2),
            "cut short",
            knet.replace("/8000", "/0"),
            "bad:14: the header line",
            Waves.peer(NS, "0").replace("ACCELERATION", "VELOCITY"),
            "bad:3",
            Waves.peer(NS, "0").replace("400,", "500,"),
            "holds 400 samples, but its header says 500",
            Waves.jma(NS, EW, UD).replace("gal(cm/s/s)", "m/s/s"),
            "bad:5",
            table.replaceFirst("\n1.5,.*", ""),
            "the time 1.51 after 1.49",
            "time_s,ns\n0,1\n10,2\n20,1\n",
            "give times in seconds",
            "period_s,sa\n0.1,5\n0.1,6\n",
            "bad:3: repeats a period",
            "period_s,sa\n0.1,0\n",
            "above 0",
            "a,b\n1,2\n",
            "is no record");
    faults.forEach(
        (text, phrase) -> {
          files.with("bad", text);
          table("bad" + EVENT).refused(phrase);
        });
    table("a.NS" + EVENT + "a.UD" + EVENT).refused("events.csv:3", "one row stands for all");
    table("table.csv,interface,6.4,,140.9,36.2,45\n")
        .refused("events.csv:2: mag_type is not given");
    table("table.csv,interface\n").refused("lon is not given");
    table("none.csv" + EVENT).refused("'none.csv', which is not a file");
    assertEquals(before, Files.readString(folder.resolve("out/spectra.csv")));
  }

  @Test
  void simulatedWaveformsGiveASpectrumItsMedian() {
    files().with("strong.csv", Waves.table(EW, EW, UD));
    double ns = Waves.peak(Waves.integrated(NS, 0.33));
    double ew = Waves.peak(Waves.integrated(EW, 0.33));
    assertEquals(
        Math.sqrt(Math.sqrt(ns * ew) * ew), median("file: [a.NS, strong.csv]", "SA(0.33)"), 0.02);
    assertEquals(
        Math.max(ns, ew), median("file: 090.AT2; 360.AT2, component: larger", "SA(0.33)"), 0.02);
    assertEquals(Waves.peak(Waves.centred(UD)), median("file: table.csv", "PGA_V"), 1e-3);
    gmm("file: 090.AT2", "PGA_V").refused("lacks a channel");
    gmm("file: table.csv, unit: g", "PGA").refused("does not apply to waveforms");
  }

  private Cli gmm(String keys, String measure) {
    String entry =
        keys.replaceAll(
            "[\\w]+\\.(csv|NS|AT2)", Matcher.quoteReplacement(folder.toString()) + "/$0");
    return Cli.run(
        "gmm",
        "{model: spectrum, sigma: 0.5, " + entry + "}",
        "--type",
        "interface",
        "--mag",
        "9",
        "--measure",
        measure);
  }

  private double median(String keys, String measure) {
    return Csv.number(Csv.parse(gmm(keys, measure).succeeded().out()).get(0), "median");
  }

  @Test
  void theNotesOfHeadersAreHonoured() {
    files()
        .with("si.csv", "Time (s),NS (m/s2),EW (g)\n0,0,0\n0.01,1,0.1\n0.02,-1,-0.1\n")
        .with("g.csv", "Period (s),SA (g)\n0,0.1\nPGV,7\n1,0.2\n")
        .with(
            "events.csv",
            "file,type,mag,mag_type,lon (Tokyo datum),lat (Tokyo datum),depth (m)\n"
                + "si.csv,slab,6,Mj,140.9,36.2,45000\n"
                + "a.NS\n"
                + "g.csv,slab,7,Mj,140.9,36.2,45000\n");
    Outputs out = outputs(records(folder.resolve("events.csv")));
    assertEquals(3, out.rows("records.csv").size());
    assertEquals(100, out.number("records.csv", "pga_ns", "record=si.csv", "depth_km=45"), 1e-4);
    assertEquals(98.0665, out.number("records.csv", "pga_ew", "record=si.csv"), 1e-4);
    assertEquals(98.0665, out.number("records.csv", "pga", "record=g.csv", "pgv=7"), 1e-4);
    // The usual linear formula for the shift, which is good to about 10 m.
    assertEquals(
        36.2 - 0.00010695 * 36.2 + 0.000017464 * 140.9 + 0.0046017,
        out.number("records.csv", "lat", "record=g.csv"),
        1e-4);
  }
}
