package org.hazmap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * A small but typical run in a given folder. The launcher archives the classes that it loads, so
 * that later runs start sooner.
 */
public final class Training {
  private Training() {}

  public static void main(String[] args) throws IOException {
    System.exit(run(Path.of(args[0])));
  }

  static int run(Path folder) throws IOException {
    try (PackagedModels models = new PackagedModels()) {
      models.copy(PackagedModels.TRAINING, folder).write(false, List.of());
    }
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Main.run(
        nowhere, nowhere, "run", folder.toString(), "-o", folder.resolve("out").toString());
  }
}
