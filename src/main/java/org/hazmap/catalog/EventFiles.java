package org.hazmap.catalog;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.text.TextFiles;

/** Reads a catalogue file of any known format, which its content tells. */
public final class EventFiles {
  private static final int HEAD_LENGTH = 512;
  private static final Pattern LEGACY_XML =
      Pattern.compile("<\\?xml[^>]*encoding=.(?!utf)", Pattern.CASE_INSENSITIVE);

  private EventFiles() {}

  public static EventFile read(Path file, EventFile.Hints hints, Diagnostics diagnostics) {
    return Limits.withinMemory(
        file,
        () -> {
          try {
            return byContent(file, hints, diagnostics);
          } catch (IOException e) {
            throw new InputException(
                file.toString(), CatalogMessage.CATALOG_UNREADABLE.of(e.getMessage()));
          }
        });
  }

  private static EventFile byContent(Path file, EventFile.Hints hints, Diagnostics diagnostics)
      throws IOException {
    EventCollector collector = new EventCollector(file.toString(), hints.clock(), diagnostics);
    // Only ASCII fields of these are used, so their bytes are taken as they are. JMA may cut a
    // region's name in the middle of a character, and XML may declare any code page.
    String bytes = firstBytes(file);
    boolean undecoded = JmaRecords.recognises(bytes) || LEGACY_XML.matcher(bytes).lookingAt();
    String head = undecoded ? bytes : head(file, diagnostics);
    if (JmaRecords.recognises(head) || QuakeMl.recognises(head)) {
      InputFiles.note(file, diagnostics);
      String text =
          undecoded
              ? Files.readString(file, StandardCharsets.ISO_8859_1)
              : TextFiles.read(file, diagnostics);
      return QuakeMl.recognises(head)
          ? QuakeMl.read(text, collector)
          : JmaRecords.read(text, collector);
    }
    if (head.stripLeading().startsWith("{")) {
      throw new InputException(file.toString(), CatalogMessage.CATALOG_IS_JSON.of());
    }
    return EventTable.read(file, hints.scale(), collector, diagnostics);
  }

  /** Empty for a file that is missing or too large, which the text reader will report. */
  private static String firstBytes(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > Limits.FILE_BYTES) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_LENGTH), StandardCharsets.ISO_8859_1);
    }
  }

  private static String head(Path file, Diagnostics diagnostics) throws IOException {
    try (Reader reader = new BufferedReader(TextFiles.open(file, null, diagnostics))) {
      char[] head = new char[HEAD_LENGTH];
      return new String(head, 0, Math.max(0, reader.read(head)));
    }
  }
}
