package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.sample.FirstProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java interface that is promised to others. */
class FacadeTest {
  @TempDir Path folder;

  private HazardResults run() {
    String fault = "sources: [{kind: fault, %s, %s, mag: 7, rate: 0.01}]\n";
    new Models(folder)
        .with(
            "model.yaml",
            ByHand.head("annual_rates: [0.005]").replace("[PGA]", "[SA(1.0), PGA]")
                + "map: {bounds: [139.95, 35.95, 140.25, 36.05], step_deg: 0.1}\n"
                + fault.formatted(ByHand.STRIKE_SLIP, ByHand.faultAt(12)));
    return HazardModel.load(folder).run(folder.resolve("out"));
  }

  @Test
  void curvesSpectraAndMapsHaveTheValuesWorkedByHand() {
    HazardResults results = run();
    HazardCurve curve = results.curve("A", "PGA");
    ByHand.assertRates(
        ByHand.curve(g -> 0.01 * ByHand.chance(7, 12, g)), curve.annualRates(), 0.01, "curve");
    assertEquals(1 - Math.exp(-50 * curve.annualRates()[0]), curve.probabilities()[0], 1e-12);
    assertEquals(curve.levels().length, results.curve("A", "SA(1)").levels().length);

    HazardSpectrum spectrum = results.spectra("A").get(0);
    assertArrayEquals(new double[] {0, 1}, spectrum.periodsS());
    ByHand.assertClose(ByHand.medianG(7, 12), spectrum.values()[0], 0.005, "spectrum");

    HazardMap map =
        results.maps().stream().filter(m -> m.measure().equals("PGA")).findFirst().orElseThrow();
    assertEquals(OptionalDouble.of(0.005), map.annualRate());
    ByHand.assertClose(ByHand.medianG(7, 12), map.valueAt(140, 36), 0.005, "map");
    assertEquals(Double.NaN, map.valueAt(150, 36));
  }

  @Test
  void mistakesGiveItsOwnException() {
    assertThrows(HazmapException.class, () -> HazardModel.load(folder.resolve("none.yaml")));
    HazardResults first = run();
    assertTrue(
        assertThrows(HazmapException.class, () -> first.curve("A", "PGV"))
            .getMessage()
            .contains("PGA"));
    run();
    assertThrows(HazmapException.class, () -> first.maps().get(0).valueAt(140, 36));
  }

  @Test
  void noInternalTypeShows() {
    List<String> signatures =
        Stream.of(
                HazardModel.class,
                HazardResults.class,
                HazardCurve.class,
                HazardSpectrum.class,
                HazardMap.class,
                HazmapException.class)
            .<Executable>flatMap(
                type ->
                    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
            .map(Executable::toGenericString)
            .filter(text -> text.matches(".*(org\\.hazmap\\.[a-z]|org\\.(?!hazmap)|com\\.).*"))
            .toList();
    assertEquals(List.of(), signatures);
  }

  @Test
  void theManualsProgramRunsOnTheStarterModel() throws IOException {
    String shown = Files.readString(Path.of("docs/java.md")).split("```java\n|```\n", 3)[1];
    String compiled =
        Files.readString(Path.of("src/test/java/org/hazmap/sample/FirstProgram.java"));
    assertTrue(compiled.contains(shown.indent(4).replace("    \n", "\n")), shown);

    Cli.run("init", folder).succeeded();
    PrintStream before = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      FirstProgram.main(new String[] {folder.toString(), folder.resolve("out").toString()});
    } finally {
      System.setOut(before);
    }
    String text = printed.toString(StandardCharsets.UTF_8);
    assertTrue(
        Pattern.compile("PGA, 10% in 50 years \\(475-year return period\\): [1-9][0-9.]+ cm/s2")
            .matcher(text)
            .find(),
        text);
  }
}
