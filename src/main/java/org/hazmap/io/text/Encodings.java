package org.hazmap.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.text.Names;

/** The names under which files and users declare an encoding. */
public final class Encodings {
  private Encodings() {}

  /** Shift_JIS as Windows writes it. Java's own "Shift_JIS" and "CP932" corrupt ① and 髙. */
  public static Charset cp932() {
    return Charset.forName("windows-31j");
  }

  public static Charset named(String name, String where) {
    String key =
        name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "").replaceFirst("^(ANSI|OEM)", "");
    try {
      return switch (key) {
        case "932", "CP932", "MS932", "SJIS", "SHIFTJIS", "WINDOWS31J" -> cp932();
        case "65001", "CP65001", "UTF8" -> StandardCharsets.UTF_8;
        case "88591" -> StandardCharsets.ISO_8859_1;
        default -> Charset.forName(key.matches("125\\d") ? "windows-" + key : name.strip());
      };
    } catch (IllegalArgumentException e) {
      throw new InputException(where, FileMessage.UNKNOWN_ENCODING.of(Names.quoted(name.strip())));
    }
  }

  /** Notes the encoding that a file is read in. */
  public static void note(Charset charset, Diagnostics diagnostics) {
    diagnostics.found(
        InspectMessage.ENCODING_FOUND.of(
            charset.name().equals("windows-31j") ? "Shift_JIS (CP932)" : charset.name()));
  }
}
