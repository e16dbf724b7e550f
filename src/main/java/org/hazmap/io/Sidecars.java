package org.hazmap.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

  private Optional<Path> named(String wanted) {
    return alike.stream()
        .filter(other -> other.getFileName().toString().equalsIgnoreCase(wanted))
        .findFirst();
  }
}
