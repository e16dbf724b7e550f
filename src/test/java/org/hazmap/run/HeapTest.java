package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in a Java of their own, with a cap on the heap. */
class HeapTest {
  /** Four million cells, whose three maps of floats alone are 48 MB. */
  private static final String LARGE_MAP =
      ByHand.head("annual_rates: [1e-3, 1e-4, 1e-5]")
          + "map: {bounds: [139, 35, 141, 37], step_deg: 0.001}\n"
          + "sources: {kind: fault, mag: 7, rate: 0.01, %s, %s}\n"
              .formatted(ByHand.STRIKE_SLIP, ByHand.faultAt(5));

  @TempDir private Path folder;

  @Test
  void billionsOfEndBranchesGiveTheExactMean() throws IOException, InterruptedException {
    String fault =
        "  - {name: F%d, kind: fault, mag: 7, %s, %s, logic_tree: {pace: {a: 1/4, b: 1/2, c: 1/4}},"
            + " rate: {by: pace, a: 0.001, b: 0.002, c: 0.007}}\n";
    String faults =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> fault.formatted(i, ByHand.STRIKE_SLIP, ByHand.faultAt(3 * i)))
            .collect(Collectors.joining());
    Cli cli = run(256, ByHand.head("fractiles: [0.5]") + "sources:\n" + faults).succeeded();
    Outputs out = new Outputs(new Models(folder).out(), cli);
    double[] expected =
        ByHand.curve(
            g ->
                IntStream.rangeClosed(1, 20)
                    .mapToDouble(i -> 0.003 * ByHand.chance(7, 3 * i, g))
                    .sum());
    ByHand.assertRates(expected, out.curve("A"), 0.001, "mean");
    assertEquals(
        Math.pow(3, 20), out.json("run.json").at("/fractiles/0/end_branches").asDouble(), 1e3);
    assertTrue(cli.err().contains("0.005 in rank"), cli.err());
  }

  @Test
  void aLargeMapStreamsThroughASmallHeap() throws IOException, InterruptedException {
    Cli cli = run(96, LARGE_MAP).succeeded();
    assertTrue(cli.err().contains("3 maps of 4,000,000 cells"), cli.err());
  }

  @Test
  void aHeapThatIsTooSmallIsRefusedWithTheSettingToChange()
      throws IOException, InterruptedException {
    run(32, LARGE_MAP).refused("needs a heap of about", "HAZMAP_OPTS=-Xmx");
    assertFalse(Files.exists(new Models(folder).out().resolve("run.json")));
  }

  @Test
  void floatingRupturesAreRefusedAtOnceAndFitInTheHeapThatIsNamed()
      throws IOException, InterruptedException {
    String fault =
        "  - {name: F%d, group: G%1$d, kind: fault, mag: 6.5, rate: 0.01, rupture: floating, %s,"
            + " %s}\n";
    String model =
        ByHand.head("annual_rates: [1e-3]")
            + "map: {bounds: [139.9, 35.9, 140.22, 36.06], step_deg: 0.01}\nsources:\n"
            + IntStream.rangeClosed(1, 60)
                .mapToObj(i -> fault.formatted(i, ByHand.STRIKE_SLIP, ByHand.faultAt(i / 3.0)))
                .collect(Collectors.joining());
    Cli cli = run(64, model).refused("needs a heap of about");
    Matcher named = Pattern.compile("-Xmx(\\d+)m").matcher(cli.err());
    assertTrue(named.find(), cli.err());
    run(Integer.parseInt(named.group(1)), model).succeeded();
  }

  /** Both streams are returned as the error stream. */
  private Cli run(int megabytes, String model) throws IOException, InterruptedException {
    Models models = new Models(folder).with("model.yaml", model);
    Path log = folder.resolve("log.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                folder.toString(),
                "--threads",
                "2",
                "-o",
                models.out().toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(java.waitFor(5, TimeUnit.MINUTES), "the run did not end");
      return new Cli(java.exitValue(), "", Files.readString(log));
    } finally {
      java.destroyForcibly();
    }
  }
}
