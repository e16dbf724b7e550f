package org.hazmap.input.yaml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;

/** The files behind one model: where its paths lead, and what has been read already. */
public final class ModelFiles {
  private final Path folder;
  private final UnaryOperator<Path> relocation;
  private final Diagnostics diagnostics;
  private final UnreadKeys unreadKeys = new UnreadKeys();
  private final Map<Object, Supplier<Object>> results = new HashMap<>();

  /** Paths are resolved against the folder and then relocated, as on a cluster's worker. */
  public ModelFiles(Path folder, UnaryOperator<Path> relocation, Diagnostics diagnostics) {
    this.folder = folder;
    this.relocation = relocation;
    this.diagnostics = diagnostics;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public UnreadKeys unreadKeys() {
    return unreadKeys;
  }

  /** The same files, with diagnostics of their own. */
  public ModelFiles withoutWarnings() {
    return new ModelFiles(folder, relocation, new Diagnostics());
  }

  Path resolve(String path) {
    return InputFiles.tidied(relocation.apply(folder.resolve(path.replace('\\', '/'))));
  }

  /**
   * Computes a thing once per key, bad input included. The key holds everything that the result
   * depends on, and starts with something that tells this use from others, such as a class.
   */
  @SuppressWarnings("unchecked")
  public <T> T once(List<?> key, Supplier<T> compute) {
    Supplier<Object> result = results.get(key);
    if (result == null) {
      result = remembered(compute);
      results.put(key, result);
    }
    return (T) result.get();
  }

  /** Runs a step now, and returns what repeats its result or its error. */
  static Supplier<Object> remembered(Supplier<?> step) {
    try {
      Object value = step.get();
      return () -> value;
    } catch (InputException error) {
      return () -> {
        throw error;
      };
    }
  }
}
