package org.hazmap.diagnostics;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** The Japanese wording of warnings and assumptions, by the names of their codes. */
final class Japanese {
  private static final Properties WORDING = new Properties();

  static {
    try (InputStream file = Japanese.class.getResourceAsStream("messages_ja.properties")) {
      WORDING.load(new InputStreamReader(Objects.requireNonNull(file), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Japanese() {}

  /** The English for a code that has no other. */
  static String wording(Code code) {
    return WORDING.getProperty(code.name(), code.english());
  }
}
