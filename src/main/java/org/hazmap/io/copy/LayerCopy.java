package org.hazmap.io.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Sidecars;
import org.hazmap.io.ZipMembers;
import org.hazmap.io.text.DecodedText;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerFormat;
import org.hazmap.io.vector.ShapefileParts;

/** Writes a copy of a layer's file with other shapes, which can take the place of the original. */
public final class LayerCopy {
  /** What lies beside a shapefile and stays true: its system, encoding, style and notes. */
  private static final List<String> KEPT = List.of("prj", "cpg", "qpj", "qml", "qmd");

  /** The indexes of a shapefile, which a GIS makes again. */
  private static final List<String> STALE = List.of("qix", "sbn", "sbx");

  private LayerCopy() {}

  /** {@code edited} is the original without some features, and with other lines or polygons. */
  public static void write(Layer original, Layer edited, Path copy) throws IOException {
    Path file = original.file();
    ShapeEdits edits = ShapeEdits.between(original, edited);
    String encoding = original.origin().options().encoding();
    switch (LayerFormat.of(file)) {
      case SHAPEFILE -> shapefile(edits, copy);
      case ZIP -> Files.write(copy, zippedShapefile(edits));
      case GEOJSON -> Files.write(copy, GeoJsonCopy.of(DecodedText.of(file, encoding), edits));
      case GEOPACKAGE -> geoPackage(edits, copy);
      case KML -> Files.write(copy, new KmlCopy(edits).of(Files.readAllBytes(file)));
      case KMZ -> Files.write(copy, kmz(edits));
      case TABLE -> {
        if (TableFile.of(file).isWorkbook()) {
          throw new InputException(file.toString(), TableMessage.WORKBOOK_NOT_WRITTEN.of());
        }
        Files.write(copy, TableCopy.of(DecodedText.of(file, encoding), edits));
        copyBeside(file, List.of("prj", "csvt"), copy);
      }
    }
  }

  private static void shapefile(ShapeEdits edits, Path copy) throws IOException {
    Path file = edits.original().file();
    for (Map.Entry<String, byte[]> part :
        ShapefileCopy.of(ShapefileParts.beside(file, new Diagnostics()), edits).entrySet()) {
      Files.write(
          part.getKey().equals("shp") ? copy : beside(copy, part.getKey()), part.getValue());
    }
    copyBeside(file, KEPT, copy);
    for (String extension : STALE) {
      Files.deleteIfExists(beside(copy, extension));
    }
  }

  private static void copyBeside(Path file, List<String> extensions, Path copy) throws IOException {
    Sidecars sidecars = new Sidecars(file);
    for (String extension : extensions) {
      Optional<Path> sidecar = sidecars.withExtension(extension);
      Files.deleteIfExists(beside(copy, extension));
      if (sidecar.isPresent()) {
        Files.write(beside(copy, extension), InputFiles.bytes(sidecar.get(), new Diagnostics()));
      }
    }
  }

  /** In the letter case of the copy's own extension, so as to replace the original's like. */
  private static Path beside(Path copy, String extension) {
    String name = copy.getFileName().toString();
    boolean capitals = Character.isUpperCase(name.charAt(name.length() - 1));
    return copy.resolveSibling(
        InputFiles.stem(name) + "." + (capitals ? extension.toUpperCase(Locale.ROOT) : extension));
  }

  private static byte[] zippedShapefile(ShapeEdits edits) throws IOException {
    String stem = edits.original().origin().members().get(0);
    Predicate<String> own = name -> InputFiles.stem(name).equalsIgnoreCase(stem);
    try (ZipMembers zip = ZipMembers.open(edits.original().file())) {
      Map<String, byte[]> parts = ShapefileCopy.of(ShapefileParts.zipped(zip, stem), edits);
      Map<String, byte[]> replaced = new HashMap<>();
      zip.names().stream()
          .filter(own)
          .filter(name -> parts.containsKey(InputFiles.extension(name)))
          .forEach(name -> replaced.put(name, parts.get(InputFiles.extension(name))));
      return zip.with(replaced, own.and(name -> STALE.contains(InputFiles.extension(name))));
    }
  }

  private static byte[] kmz(ShapeEdits edits) throws IOException {
    try (ZipMembers zip = ZipMembers.open(edits.original().file())) {
      KmlCopy kml = new KmlCopy(edits);
      Map<String, byte[]> replaced = new HashMap<>();
      edits
          .original()
          .origin()
          .members()
          .forEach(name -> replaced.put(name, kml.of(zip.bytes(name))));
      return zip.with(replaced, name -> false);
    }
  }

  /** The log of an earlier copy that was open in a GIS would be played into this one. */
  private static void geoPackage(ShapeEdits edits, Path copy) throws IOException {
    Path draft = Path.of(copy + ".part");
    try {
      Files.deleteIfExists(draft);
      GeoPackageCopy.write(edits, draft);
      Files.deleteIfExists(Path.of(copy + "-wal"));
      Files.deleteIfExists(Path.of(copy + "-shm"));
      Files.move(draft, copy, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
