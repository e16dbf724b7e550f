package org.hazmap.convert.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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

  /** Writes the files, and returns their paths. The inputs are not replaced even by force. */
  public List<Path> write(boolean force, List<Path> inputs) {
    return write(force, inputs, drafts -> {});
  }

  /**
   * The same, with a check that may throw. It is told where the draft of any path lies. Nothing is
   * replaced until all are written and have passed.
   */
  public List<Path> write(boolean force, List<Path> inputs, Consumer<UnaryOperator<Path>> check) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Deque<Path> temporary = new ArrayDeque<>();
    Path current = Path.of("");
    try {
      for (Path file : files.keySet()) {
        current = file;
        requireFree(file, force, inputs);
      }
      Map<Path, Path> draftsByFolder = new HashMap<>();
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        current = file.getKey();
        Path folder = Objects.requireNonNull(absolute(current).getParent());
        if (!draftsByFolder.containsKey(folder)) {
          create(folder, temporary);
          temporary.push(Files.createTempDirectory(folder, ".draft"));
          draftsByFolder.put(folder, temporary.element());
        }
        Path draft =
            Objects.requireNonNull(draftsByFolder.get(folder)).resolve(current.getFileName());
        temporary.push(draft);
        drafts.put(absolute(current), draft);
        file.getValue().writeTo(draft);
      }
      check.accept(path -> drafts.getOrDefault(absolute(path), path));
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), current, StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw new InputException(
          current.toString(), RunMessage.RESULTS_UNWRITABLE.of(e.getMessage(), ""));
    } finally {
      // A new folder goes only if it is empty.
      temporary.forEach(path -> path.toFile().delete());
    }
    return List.copyOf(files.keySet());
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static void create(Path folder, Deque<Path> created) throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder.toString(), RunMessage.FOLDER_IS_FILE.of());
    }
    if (!Files.isDirectory(folder)) {
      create(Objects.requireNonNull(folder.getParent()), created);
      created.push(Files.createDirectory(folder));
    }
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
