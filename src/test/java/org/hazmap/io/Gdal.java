package org.hazmap.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs one of GDAL's programs as an independent reader or writer; skips the test without it. */
public final class Gdal {
  private Gdal() {}

  public static String run(Object... words) throws InterruptedException, IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return abort("GDAL is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  /** Runs one of the scripts beside this class, which write many files with GDAL into a folder. */
  public static String script(String name, Path folder) throws InterruptedException, IOException {
    run("gdalinfo", "--version");
    return run("/usr/bin/python3", "src/test/resources/org/hazmap/io/" + name, folder);
  }
}
