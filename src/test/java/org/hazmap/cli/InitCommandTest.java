package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.input.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model that the jar holds can be written out and stands alone. */
class InitCommandTest {
  @TempDir Path folder;

  static Stream<String> examples() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("examples"))) {
      return all
          .filter(Files::isDirectory)
          .map(path -> path.getFileName().toString())
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleNeedsNothingOutsideItsFolder(String name) throws IOException {
    Cli.run("init", folder, "--example", name).succeeded();
    assertTrue(
        ModelReader.read(folder).inputs().stream().allMatch(file -> file.startsWith(folder)));
    String first = Files.readAllLines(folder.resolve("model.yaml")).get(0);
    assertTrue(Files.exists(folder.resolve(first.replace("# yaml-language-server: $schema=", ""))));
  }

  @Test
  void theStarterHasNoWarningsAndIsNeverOverwrittenUnasked() throws IOException {
    Cli.run("init", folder).succeeded();
    assertEquals(List.of(), ModelReader.read(folder).warnings());
    Path model = Files.writeString(folder.resolve("model.yaml"), "mine");
    Cli.run("init", folder).refused("already exists", "--force");
    assertEquals("mine", Files.readString(model));
  }

  @Test
  void anUnknownExampleListsTheKnownOnes() {
    Cli.run("init", folder, "--example", "../cli").refused("tomari");
  }

  @Test
  void theTrainingRunWorks() throws IOException {
    assertEquals(0, Training.run(folder));
    assertTrue(Files.exists(folder.resolve("out/run.json")));
  }
}
