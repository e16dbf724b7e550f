package org.hazmap.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Outputs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder holds a model with an awkward GIS file, and a twin that states the same plainly. */
class AwkwardTwinsTest {
  private static final Path TWINS = Path.of("src/test/resources/org/hazmap/io/twins");

  @TempDir Path folder;

  static List<Path> folders() throws IOException {
    try (Stream<Path> folders = Files.list(TWINS)) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void anAwkwardFileGivesTheCurvesOfItsTwin(Path pair) {
    double[] expected = rates(pair.resolve("twin.yaml"));
    double[] found = rates(pair.resolve("model.yaml"));
    assertTrue(expected[0] > 1e-5);
    assertEquals(expected.length, found.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found[i], 1e-3 * expected[i] + 1e-10);
    }
  }

  private double[] rates(Path model) {
    return new Outputs(
            folder.resolve("out"), Cli.run("run", model, "-o", folder.resolve("out")).succeeded())
        .column("curves.csv", "annual_rate", "group=all", "statistic=mean");
  }
}
