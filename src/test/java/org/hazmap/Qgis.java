package org.hazmap;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The QGIS that tests run without a screen. */
public final class Qgis {
  /** Debian installs QGIS's bindings for the system's Python only. */
  public static final String PYTHON = "/usr/bin/python3";

  private static final String HAS_QGIS =
      "import importlib.util as u, sys; sys.exit(not u.find_spec('qgis'))";

  private Qgis() {}

  public static void assumeInstalled() throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", HAS_QGIS).start().waitFor() == 0,
        "QGIS is not installed");
  }
}
