package org.hazmap.convert.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;

/** Files that are written together, and only if none is in the way. */
public final class NewFiles {
  private final Map<Path, Content> files = new LinkedHashMap<>();

  /** Writes one file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  public void add(Path file, Content content) {
    files.put(file, content);
  }

  /**
   * Writes the files, and returns their paths.
   *
   * @param inputs files that are not replaced even by force
   */
  public List<Path> write(boolean force, List<Path> inputs) {
    Path current = Path.of("");
    try {
      for (Path file : files.keySet()) {
        current = file;
        requireFree(file, force, inputs);
      }
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        current = file.getKey();
        Files.createDirectories(Objects.requireNonNull(current.toAbsolutePath().getParent()));
        Files.deleteIfExists(current);
        file.getValue().writeTo(current);
      }
    } catch (IOException e) {
      throw new InputException(
          current.toString(), RunMessage.RESULTS_UNWRITABLE.of(e.getMessage(), ""));
    }
    return List.copyOf(files.keySet());
  }

  private static void requireFree(Path file, boolean force, List<Path> inputs) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw new InputException(file.toString(), ConvertMessage.TARGET_IS_INPUT.of());
      }
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), ConvertMessage.TARGET_IS_FOLDER.of());
    }
    if (!force) {
      throw new InputException(file.toString(), ConvertMessage.TARGET_EXISTS.of());
    }
  }
}
