package org.hazmap.records.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.io.Coordinates;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.text.Tables;
import org.hazmap.motion.Component;
import org.jspecify.annotations.Nullable;

/** Reads a record in any of its formats, which the content tells. */
public final class RecordFiles {
  private static final int HEAD_BYTES = 2048;

  private enum Format {
    KNET,
    JMA,
    PEER,
    TABLE
  }

  private RecordFiles() {}

  /** The files that a text names: one, or the channels of one recording with semicolons between. */
  public static List<String> names(String text) {
    List<String> names =
        Pattern.compile(";")
            .splitAsStream(text)
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    return names.isEmpty() ? List.of(text) : names;
  }

  /** One recording. Only the formats of one channel a file may have several. */
  public static RecordFile read(List<Path> files, Component component, Diagnostics diagnostics) {
    Path first = files.get(0);
    Format format = format(first, diagnostics);
    for (Path other : files.subList(1, files.size())) {
      if (format == Format.JMA || format == Format.TABLE || format(other, diagnostics) != format) {
        throw new InputException(other.toString(), RecordMessage.NOT_CHANNELS.of(first));
      }
    }
    return Limits.withinMemory(
        first,
        () ->
            switch (format) {
              case KNET ->
                  KnetFile.read(
                      files.size() > 1 ? files : KnetFile.withSiblings(first), diagnostics);
              case JMA -> JmaWaveFile.read(first, diagnostics);
              case PEER -> PeerFiles.read(files, diagnostics);
              case TABLE -> RecordTables.read(Tables.read(first, diagnostics), component);
            });
  }

  /** The name of a file's format, if it is a network's own and not a table. */
  public static Optional<String> networkFormat(Path file) {
    return Optional.ofNullable(
        switch (format(file, new Diagnostics())) {
          case KNET -> "K-NET or KiK-net";
          case JMA -> "JMA";
          case PEER -> "PEER";
          case TABLE -> null;
        });
  }

  public static boolean isAccelerogram(Path file, Diagnostics diagnostics) {
    return format(file, diagnostics) != Format.TABLE
        || RecordTables.timeColumn(Tables.read(file, diagnostics)).isPresent();
  }

  /** One file of each K-NET or KiK-net recording in a folder, at any depth, with its header. */
  public static Map<Path, RecordFile.Heading> inFolder(Path folder, Diagnostics diagnostics) {
    Map<Path, RecordFile.Heading> found = new TreeMap<>();
    Set<Path> seen = new HashSet<>();
    try (Stream<Path> inside = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file :
          inside
              .filter(KnetFile::hasExtension)
              .filter(Files::isRegularFile)
              .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
              .sorted(Comparator.comparing(file -> !InputFiles.extension(file).startsWith("ns")))
              .toList()) {
        if (!seen.contains(file)) {
          seen.addAll(KnetFile.withSiblings(file));
          diagnostics.check(() -> found.put(file, KnetFile.heading(file, diagnostics)));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder.toString(), FileMessage.UNREADABLE.of(e.getMessage()));
    }
    return found;
  }

  /** JMA gives a station that it does not place as 0, 0. */
  static @Nullable LonLat station(double lon, double lat) {
    return Coordinates.isLonLat(lon, lat) && (lon != 0 || lat != 0) ? new LonLat(lon, lat) : null;
  }

  private static Format format(Path file, Diagnostics diagnostics) {
    InputFiles.admit(file, Limits.FILE_BYTES, diagnostics);
    try (InputStream in = Files.newInputStream(file)) {
      String head =
          new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
              .replaceFirst("^\357\273\277", "");
      if (head.startsWith("Origin Time")) {
        return Format.KNET;
      }
      if (head.stripLeading().startsWith("SITE CODE")) {
        return Format.JMA;
      }
      return head.lines().skip(3).limit(1).anyMatch(line -> line.contains("NPTS"))
          ? Format.PEER
          : Format.TABLE;
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
