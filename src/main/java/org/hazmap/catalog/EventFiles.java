package org.hazmap.catalog;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hazmap.gis.Diagnostics;
import org.hazmap.gis.InputException;
import org.hazmap.gis.Limits;
import org.hazmap.gis.TextFiles;

/** Reads a catalogue file of any known format, which its content tells. */
public final class EventFiles {
  private static final int HEAD_LENGTH = 512;

  private EventFiles() {}

  public static EventFile read(Path file, EventFile.Hints hints, Diagnostics diagnostics) {
    return Limits.withinMemory(
        file,
        () -> {
          try {
            return byContent(file, hints, diagnostics);
          } catch (IOException e) {
            throw new InputException(
                file.toString(), "cannot be read (" + e.getMessage() + "); check its permissions");
          }
        });
  }

  private static EventFile byContent(Path file, EventFile.Hints hints, Diagnostics diagnostics)
      throws IOException {
    EventCollector collector = new EventCollector(file.toString(), hints.clock(), diagnostics);
    if (isJmaBytes(file)) {
      diagnostics.input(file);
      return JmaRecords.read(Files.readString(file, StandardCharsets.ISO_8859_1), collector);
    }
    String head = head(file, diagnostics);
    if (JmaRecords.recognises(head)) {
      return JmaRecords.read(TextFiles.read(file, diagnostics), collector);
    }
    if (QuakeMl.recognises(head)) {
      return QuakeMl.read(TextFiles.read(file, diagnostics), collector);
    }
    if (head.stripLeading().startsWith("{")) {
      throw new InputException(
          file.toString(), "is JSON; download or export the catalogue as CSV or QuakeML");
    }
    return EventTable.read(file, hints.scale(), collector, diagnostics);
  }

  /** JMA's own files are not decoded: a region name may be cut in the middle of a character. */
  private static boolean isJmaBytes(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > Limits.FILE_BYTES) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return JmaRecords.recognises(
          new String(in.readNBytes(HEAD_LENGTH), StandardCharsets.ISO_8859_1));
    }
  }

  private static String head(Path file, Diagnostics diagnostics) throws IOException {
    try (Reader reader = new BufferedReader(TextFiles.open(file, null, diagnostics))) {
      char[] head = new char[HEAD_LENGTH];
      return new String(head, 0, Math.max(0, reader.read(head)));
    }
  }
}
