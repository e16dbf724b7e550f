package org.hazmap.convert.jshis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hazmap.io.text.Encodings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Edited copies of the invented sample, and the options of their conversion. */
class JshisConversionTest {
  private static final String PREFIX = "P-Y2017_M9-PRM-";
  private static final String NANKAI = "SHP_TYPE2_PLE_ANNKI_EN.csv";
  private static final String OFFSHORE = "ACT_AVR_PME_MTTL_EN.csv";

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void copySample() throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("japan");
    for (Path file : files(JshisSampleTest.SAMPLE)) {
      Files.copy(file, in.resolve(file.getFileName()));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static Path zip(Path folder, Path zip) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), Encodings.cp932())) {
      for (Path file : files(folder)) {
        out.putNextEntry(new ZipEntry("地震/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return zip;
  }
}
