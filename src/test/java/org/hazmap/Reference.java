package org.hazmap;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Other people's data and results, which are not ours to ship. Tests skip where they are absent.
 */
public final class Reference {
  private static final Path ROOT = Path.of(System.getProperty("hazmap.reference", "../shared"));

  private Reference() {}

  public static Path path(String relative) {
    assumeTrue(Files.isDirectory(ROOT), "the reference data are not installed");
    return ROOT.resolve(relative);
  }
}
