package org.hazmap.output.style;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that is packaged with the program. */
public final class Resources {
  private Resources() {}

  /** The path starts at the root of the class path. */
  public static String text(String path) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
