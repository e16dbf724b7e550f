package org.hazmap.compare.side;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hazmap.convert.jshis.PublishedMap;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.results.QuantityResult;
import org.jspecify.annotations.Nullable;

/**
 * What is compared: B against A.
 *
 * @param group {@code all}, or the category of earthquakes that a map of J-SHIS is limited to
 */
public record Sides(Side a, Side b, String group) {
  /** A map, and the files that it came from. */
  private record Fetched(PublishedMap map, List<Path> files) {}

  public static Sides read(Path a, Path b, Diagnostics diagnostics) throws IOException {
    Fetched first = download(a, diagnostics);
    Fetched second = download(b, diagnostics);
    String group =
        Stream.of(first, second)
            .filter(Objects::nonNull)
            .map(download -> download.map().group())
            .filter(category -> !category.isEmpty())
            .findFirst()
            .orElse(QuantityResult.ALL);
    Side runA = first == null ? SavedRun.read(a, group) : null;
    Side runB = second == null ? SavedRun.read(b, group) : null;
    return new Sides(side(a, runA, first, runB), side(b, runB, second, runA), group);
  }

  private static Side side(
      Path path, @Nullable Side run, @Nullable Fetched download, @Nullable Side other)
      throws IOException {
    return download == null
        ? Objects.requireNonNull(run)
        : PublishedSide.of(path, download.map(), download.files(), other);
  }

  /** Null for a result folder. */
  private static @Nullable Fetched download(Path path, Diagnostics diagnostics) {
    if (SavedRun.isIn(path)) {
      return null;
    }
    if (!Files.exists(path)) {
      throw new InputException(path.toString(), FileMessage.NO_SUCH_FILE.of());
    }
    Diagnostics own = new Diagnostics();
    PublishedMap map =
        PublishedMap.read(path, own)
            .orElseThrow(
                () -> new InputException(path.toString(), CompareMessage.NOT_RESULTS.of()));
    own.warnings().forEach(diagnostics::warn);
    return new Fetched(map, own.inputs());
  }

  public boolean hasPublished() {
    return a.isPublished() || b.isPublished();
  }
}
