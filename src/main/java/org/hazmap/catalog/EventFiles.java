package org.hazmap.catalog;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.text.ListLines;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.Tables;
import org.hazmap.io.text.TextFiles;

/** Reads a catalogue file of any known format, which its content tells. */
public final class EventFiles {
  private static final int HEAD_LENGTH = 512;
  private static final Pattern LEGACY_XML =
      Pattern.compile("<\\?xml[^>]*encoding=.(?!utf)", Pattern.CASE_INSENSITIVE);

  private EventFiles() {}

  public static EventFile read(Path file, EventFile.Hints hints, Diagnostics diagnostics) {
    return read(TableFile.of(file), hints, diagnostics, table -> {});
  }

  /** If the file is read as a table, {@code seen} is shown that, without its rows. */
  public static EventFile read(
      TableFile file, EventFile.Hints hints, Diagnostics diagnostics, Consumer<Table> seen) {
    return Limits.withinMemory(
        file.path(),
        () -> {
          try {
            return byContent(file, hints, diagnostics, seen);
          } catch (IOException e) {
            throw new InputException(
                file.toString(), CatalogMessage.CATALOG_UNREADABLE.of(e.getMessage()));
          }
        });
  }

  /** Whether a file is in an agency's own format, which no layer or grid has. */
  public static boolean isAgencyFormat(TableFile file) {
    try {
      String bytes = firstBytes(file.path());
      if (JmaRecords.recognises(bytes) || QuakeMl.recognises(bytes)) {
        return true;
      }
      String head = head(file, new Diagnostics());
      return IscBulletin.recognises(head) || JmaList.recognises(head) || QuakeMl.recognises(head);
    } catch (IOException | InputException leftToTheReader) {
      return false;
    }
  }

  /** Whether a table has columns of times, places and magnitudes, and no shapes. */
  public static boolean listsEvents(Table table) {
    Header header = new Header(table);
    return EventTable.hasPlacesAndMagnitudes(header)
        && TimeColumns.areIn(header)
        && header.all("wkt rate").length == 0;
  }

  private static EventFile byContent(
      TableFile source, EventFile.Hints hints, Diagnostics diagnostics, Consumer<Table> seen)
      throws IOException {
    Path file = source.path();
    EventCollector collector = new EventCollector(source.toString(), hints.clock(), diagnostics);
    // Only ASCII fields of these are used, so their bytes are taken as they are. JMA may cut a
    // region's name in the middle of a character, and XML may declare any code page.
    String bytes = firstBytes(file);
    boolean undecoded = JmaRecords.recognises(bytes) || LEGACY_XML.matcher(bytes).lookingAt();
    String head = undecoded ? bytes : head(source, diagnostics);
    String start = head.substring(0, Math.min(head.length(), HEAD_LENGTH));
    if (IscBulletin.recognises(head) || JmaList.recognises(head)) {
      try (Reader reader = new BufferedReader(Tables.open(source, diagnostics))) {
        ListLines text = new ListLines(reader, source.toString());
        return IscBulletin.recognises(head)
            ? IscBulletin.read(text, hints.scale(), collector)
            : JmaList.read(text, collector);
      }
    }
    if (JmaRecords.recognises(start) || QuakeMl.recognises(start)) {
      InputFiles.note(file, diagnostics);
      String text =
          undecoded
              ? Files.readString(file, StandardCharsets.ISO_8859_1)
              : TextFiles.read(file, diagnostics);
      return QuakeMl.recognises(start)
          ? QuakeMl.read(text, collector)
          : JmaRecords.read(text, collector);
    }
    if (start.stripLeading().startsWith("{")) {
      throw new InputException(file.toString(), CatalogMessage.CATALOG_IS_JSON.of());
    }
    return EventTable.read(source, hints.scale(), collector, diagnostics, seen);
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

  private static String head(TableFile file, Diagnostics diagnostics) throws IOException {
    try (Reader reader = new BufferedReader(Tables.open(file, diagnostics))) {
      char[] head = new char[Limits.PREAMBLE_CHARACTERS];
      return new String(head, 0, Math.max(0, reader.read(head)));
    }
  }
}
