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
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;

/** The CSV files of a download from J-SHIS: a file, a zip, or a folder of any of these. */
final class Download {
  /** A file, with its place for messages. */
  record Member(String name, String where, Supplier<byte[]> bytes) {}

  private Download() {}

  static List<Member> members(Path path, Diagnostics diagnostics) {
    if (!Files.exists(path)) {
      throw new InputException(path.toString(), FileMessage.NO_SUCH_FILE.of());
    }
    List<Member> members = new ArrayList<>();
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = file.getFileName().toString();
        if (isCsv(name)) {
          InputFiles.note(file, diagnostics);
          members.add(new Member(name, file.toString(), () -> InputFiles.bytes(file, diagnostics)));
        } else if (InputFiles.extension(name).equals("zip")) {
          InputFiles.note(file, diagnostics);
          addZipped(file, members);
        }
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(path, e);
    } catch (UncheckedIOException e) {
      throw InputFiles.unreadable(path, e.getCause());
    }
    return members;
  }

  /** macOS adds a twin of every file, whose name starts with a dot. */
  private static boolean isCsv(String name) {
    return InputFiles.extension(name).equals("csv") && !name.startsWith(".");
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
        if (isCsv(name)) {
          members.add(new Member(name, file + "/" + entry, () -> unpacked(file, entry)));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), ConvertMessage.DOWNLOAD_DAMAGED.of());
    }
  }

  private static byte[] unpacked(Path file, String entry) {
    try (ZipFile zip = open(file);
        InputStream in = zip.getInputStream(zip.getEntry(entry))) {
      byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
      Limits.require(
          file + "/" + entry, bytes.length, Limits.FILE_BYTES, FileMessage.TOO_MANY_UNPACKED_BYTES);
      return bytes;
    } catch (IOException e) {
      throw new InputException(file.toString(), ConvertMessage.DOWNLOAD_DAMAGED.of());
    }
  }
}
