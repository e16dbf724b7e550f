package org.hazmap.convert.jshis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.jspecify.annotations.Nullable;

/** The CSV files of a download from J-SHIS: a file, a zip, or a folder of any of these. */
final class Download {
  private Download() {}

  /**
   * A file.
   *
   * @param entry its path within {@code file}, if that is a zip
   */
  record Member(String name, Path file, @Nullable String entry) {
    String where() {
      return entry == null ? file.toString() : file + "/" + entry;
    }

    /** Hands over the content, which lasts until the reader returns. */
    <T> T read(Reader<T> reader) {
      try (ZipFile zip = entry == null ? null : open(file);
          InputStream in =
              zip == null ? Files.newInputStream(file) : zip.getInputStream(zip.getEntry(entry))) {
        return reader.read(in);
      } catch (IOException e) {
        throw unreadable(e);
      } catch (UncheckedIOException e) {
        throw unreadable(Objects.requireNonNull(e.getCause()));
      }
    }

    private InputException unreadable(IOException cause) {
      return entry == null
          ? InputFiles.unreadable(file, cause)
          : new InputException(file.toString(), ConvertMessage.DOWNLOAD_DAMAGED.of());
    }
  }

  /** Makes something of a file's bytes. */
  @FunctionalInterface
  interface Reader<T> {
    T read(InputStream in) throws IOException;
  }

  static List<Member> members(Path path, Diagnostics diagnostics) {
    if (!Files.exists(path)) {
      throw new InputException(path.toString(), FileMessage.NO_SUCH_FILE.of());
    }
    List<Member> members = new ArrayList<>();
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = file.getFileName().toString();
        if (is(name, "csv")) {
          members.add(new Member(name, file, null));
        } else if (is(name, "zip")) {
          addZipped(file, members);
        }
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(path, e);
    } catch (UncheckedIOException e) {
      throw InputFiles.unreadable(path, Objects.requireNonNull(e.getCause()));
    }
    // Only J-SHIS's own count as inputs, as the folder may also hold an earlier conversion.
    members.stream()
        .filter(member -> isServed(member.name()))
        .forEach(member -> InputFiles.note(member.file(), diagnostics));
    return members;
  }

  private static boolean isServed(String name) {
    return name.matches("(?i)[PZ][-_][YV]\\d.*");
  }

  /** macOS adds a twin of every file, whose name starts with a dot. */
  private static boolean is(String name, String extension) {
    return InputFiles.extension(name).equals(extension) && !name.startsWith(".");
  }

  /** Only the ASCII part of a name matters, so any encoding of the rest will do. */
  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private static void addZipped(Path file, List<Member> members) {
    try (ZipFile zip = open(file)) {
      Limits.require(file, zip.size(), Limits.ZIP_MEMBERS, FileMessage.TOO_MANY_ZIP_MEMBERS);
      for (String entry : zip.stream().map(ZipEntry::getName).sorted().toList()) {
        String name = entry.replaceFirst(".*[/\\\\]", "");
        if (is(name, "csv")) {
          members.add(new Member(name, file, entry));
        } else if (is(name, "zip") && isServed(name)) {
          throw new InputException(file.toString(), ConvertMessage.DOWNLOAD_NESTED.of(name));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), ConvertMessage.DOWNLOAD_DAMAGED.of());
    }
  }
}
