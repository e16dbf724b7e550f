package org.hazmap.run;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hazmap.input.ModelReader;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A model's input files, sent to a cluster's workers so that they need no shared disk. Each worker
 * unpacks them once and reads the model itself.
 */
final class ShippedModel implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] paths;
  private final byte[][] contents;
  private final OtherSites otherSites;
  private final boolean exact;
  private transient @Nullable TileComputer computer;

  ShippedModel(Study study, boolean exact) throws IOException {
    this.exact = exact;
    otherSites = study.otherSites();
    paths = study.inputs().stream().map(Path::toString).toArray(String[]::new);
    contents = new byte[paths.length][];
    for (int i = 0; i < paths.length; i++) {
      contents[i] = Files.readAllBytes(study.inputs().get(i));
    }
  }

  /** The computer of this worker, with the files unpacked below a folder on first use. */
  synchronized TileComputer computer(Path scratch) throws IOException {
    if (computer == null) {
      Path root = Files.createTempDirectory(scratch, "hazmap");
      UnaryOperator<Path> relocation =
          path -> {
            Path whole = path.toAbsolutePath().normalize();
            return root.resolve(whole.subpath(0, whole.getNameCount()));
          };
      for (int i = 0; i < paths.length; i++) {
        Path file = relocation.apply(Path.of(paths[i]));
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, contents[i]);
      }
      computer =
          new TileComputer(ModelReader.read(Path.of(paths[0]), otherSites, relocation), exact);
    }
    return computer;
  }
}
