package org.hazmap.io.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.Sidecars;
import org.hazmap.io.text.Encodings;
import org.jspecify.annotations.Nullable;

/** The bytes of a shapefile's members, by lower-case extension, from a folder or a zip. */
record ShapefileParts(Map<String, byte[]> members) {
  static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

  Optional<byte[]> bytes(String extension) {
    return Optional.ofNullable(members.get(extension));
  }

  Optional<String> text(String extension) {
    return bytes(extension)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").trim())
        .filter(text -> !text.isEmpty());
  }

  static ShapefileParts beside(Path shp, Diagnostics diagnostics) {
    Map<String, byte[]> members = new HashMap<>(Map.of("shp", InputFiles.bytes(shp, diagnostics)));
    Sidecars beside = new Sidecars(shp);
    for (String extension : EXTENSIONS.stream().sorted().toList()) {
      beside
          .withExtension(extension)
          .ifPresent(
              file ->
                  members.computeIfAbsent(extension, key -> InputFiles.bytes(file, diagnostics)));
    }
    return new ShapefileParts(members);
  }

  /** Reads the members into memory: nothing is unpacked to disk, so their paths do not matter. */
  static ShapefileParts zipped(Path file, @Nullable String layer) {
    try (ZipFile zip = open(file)) {
      Limits.require(file, zip.size(), Limits.ZIP_MEMBERS, FileMessage.TOO_MANY_ZIP_MEMBERS);
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> !entry.getName().contains("__MACOSX")).toList();
      List<String> stems =
          entries.stream()
              .map(ZipEntry::getName)
              .filter(name -> InputFiles.extension(name).equals("shp"))
              .map(InputFiles::stem)
              .toList();
      String stem = LayerChoice.pick(file, stems, layer);
      Map<String, byte[]> members = new HashMap<>();
      long total = 0;
      for (ZipEntry entry : entries) {
        String extension = InputFiles.extension(entry.getName());
        if (EXTENSIONS.contains(extension)
            && InputFiles.stem(entry.getName()).equalsIgnoreCase(stem)) {
          total += Math.min(Math.max(0, entry.getSize()), Limits.FILE_BYTES + 1);
          Limits.require(file, total, Limits.FILE_BYTES, FileMessage.TOO_MANY_UNPACKED_BYTES);
          members.put(extension, unpacked(zip, entry));
        }
      }
      return new ShapefileParts(members);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), FileMessage.ZIP_DAMAGED.of());
    }
  }

  private static byte[] unpacked(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      java.util.zip.CRC32 checksum = new java.util.zip.CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return bytes;
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException namesAreNotUtf8) {
      return new ZipFile(file.toFile(), Encodings.cp932());
    }
  }
}
