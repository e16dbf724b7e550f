package org.hazmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hazmap.io.text.Encodings;

/** Packs files as a Japanese site serves them. */
public final class Downloads {
  private Downloads() {}

  /** The files go into a folder whose name is in Shift_JIS. */
  public static Path zip(Path folder, Path zip) throws IOException {
    try (Stream<Path> files = Files.list(folder);
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), Encodings.cp932())) {
      for (Path file : files.sorted().toList()) {
        out.putNextEntry(new ZipEntry("地震/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return zip;
  }
}
