package org.hazmap.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;

/**
 * The files beside a file that are part of it. Windows ignores letter case, so they may differ in
 * it.
 */
public final class Sidecars {
  private final String name;
  private final List<Path> alike;

  public Sidecars(Path file) {
    name = file.getFileName().toString();
    String stem = InputFiles.stem(name) + ".";
    try (Stream<Path> folder = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      alike =
          folder
              .map(other -> other.getFileName().toString())
              .filter(other -> other.regionMatches(true, 0, stem, 0, stem.length()))
              .sorted(
                  Comparator.comparing((String other) -> !other.startsWith(stem))
                      .thenComparing(Comparator.naturalOrder()))
              .map(file::resolveSibling)
              .toList();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The file with another extension in place of this one's, as a.tfw is to a.tif. */
  public Optional<Path> withExtension(String extension) {
    return named(InputFiles.stem(name) + "." + extension);
  }

  /** The file with more after this one's whole name, as a.tif.msk is to a.tif. */
  public Optional<Path> withSuffix(String suffix) {
    return named(name + suffix);
  }

  /**
   * The reference system in a .prj, unless that belongs to a shapefile or grid of the same name.
   */
  public Optional<String> prj(Diagnostics diagnostics) {
    boolean anothers =
        Stream.of("shp", "asc", "flt", "bil", "tif")
            .anyMatch(
                other ->
                    !other.equals(InputFiles.extension(name)) && withExtension(other).isPresent());
    return withExtension("prj")
        .filter(prj -> !anothers)
        .map(prj -> new String(InputFiles.bytes(prj, diagnostics), StandardCharsets.UTF_8).strip())
        .filter(text -> !text.isEmpty());
  }

  private Optional<Path> named(String wanted) {
    return alike.stream()
        .filter(other -> other.getFileName().toString().equalsIgnoreCase(wanted))
        .findFirst();
  }
}
