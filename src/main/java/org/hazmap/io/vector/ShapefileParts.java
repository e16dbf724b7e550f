package org.hazmap.io.vector;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Sidecars;
import org.hazmap.io.ZipMembers;

/** The bytes of a shapefile's members, by lower-case extension, from a folder or a zip. */
public record ShapefileParts(Map<String, byte[]> members) {
  static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

  public Optional<byte[]> bytes(String extension) {
    return Optional.ofNullable(members.get(extension));
  }

  Optional<String> text(String extension) {
    return bytes(extension)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").trim())
        .filter(text -> !text.isEmpty());
  }

  public static ShapefileParts beside(Path shp, Diagnostics diagnostics) {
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

  static ShapefileParts zipped(LayerBuilder layer) {
    try (ZipMembers zip = ZipMembers.open(layer.file)) {
      List<String> stems =
          zip.names().stream()
              .filter(name -> InputFiles.extension(name).equals("shp"))
              .map(InputFiles::stem)
              .toList();
      String stem = LayerChoice.pick(layer.file, stems, layer.options.layer());
      layer.member(stem);
      return zipped(zip, stem);
    }
  }

  public static ShapefileParts zipped(ZipMembers zip, String stem) {
    Map<String, byte[]> members = new HashMap<>();
    for (String name : zip.names()) {
      if (EXTENSIONS.contains(InputFiles.extension(name))
          && InputFiles.stem(name).equalsIgnoreCase(stem)) {
        members.put(InputFiles.extension(name), zip.bytes(name));
      }
    }
    return new ShapefileParts(members);
  }

  /**
   * Where each record starts in the .shp. The index alone is right once a shape was edited in
   * place.
   */
  public int[] offsets() {
    return bytes("shx")
        .map(ShapefileReader::indexed)
        .orElseGet(() -> ShapefileReader.walked(ByteBuffer.wrap(bytes("shp").orElseThrow())));
  }
}
