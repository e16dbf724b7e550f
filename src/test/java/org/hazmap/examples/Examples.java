package org.hazmap.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;

/** The folders of {@code examples/}, and copies of them that run quickly. */
final class Examples {
  static final Path ROOT = Path.of("examples");
  static final Path LAYERS = Path.of("shapefiles");

  private Examples() {}

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(ROOT)) {
      return files
          .filter(Files::isDirectory)
          .map(f -> f.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** What {@code hazmap sources} derives from an example as it stands. */
  static Outputs sources(String name, Path out) {
    return new Outputs(out, Cli.run("sources", ROOT.resolve(name), "-o", out).succeeded());
  }

  /**
   * Runs all of an example's sources at one period of a spectrum and on few cells. The tree is
   * whole, but that Ohma keeps one branch of its scatter and of its limit.
   */
  static Outputs runBriefly(String name, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(ROOT.resolve(name).relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    String layers = LAYERS.toAbsolutePath().toString().replace('\\', '/');
    return new Models(folder)
        .run(
            Files.readString(folder.resolve("model.yaml"))
                .replaceAll(
                    "\\.\\./\\.\\./shapefiles(/[\\w.-]+)",
                    Matcher.quoteReplacement("\"" + layers) + "$1\"")
                .replaceAll("measures: \\[SA\\(0\\.02\\),[^]]*]", "measures: [SA(0.02)]")
                .replaceAll("step_deg: [\\d.]+|step_m: \\d+", "step_deg: 0.2")
                .replace(
                    "1/4, by_amplitude: 1/4, by_mag: 1/4, uchiyama_stand_in: 1/4",
                    "0, by_amplitude: 1, by_mag: 0, uchiyama_stand_in: 0")
                .replace("unlimited: 1/2, three_sigma: 1/2", "unlimited: 0, three_sigma: 1")
                .replace("mesh: 1km", "mesh: 10km"));
  }
}
