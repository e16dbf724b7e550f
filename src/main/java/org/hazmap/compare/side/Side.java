package org.hazmap.compare.side;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the two things that are compared.
 *
 * @param path as it was typed
 * @param folder that of a run's results; null for one of J-SHIS's maps
 */
public record Side(
    Path path, @Nullable Path folder, RunFacts facts, List<SiteValues> sites, List<SavedMap> maps) {
  public boolean isPublished() {
    return folder == null;
  }

  /** The name of its folder or file. */
  public String name() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }
}
