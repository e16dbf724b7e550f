package org.hazmap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder in which a test writes a model and its layers, and runs commands on them. */
public record Models(Path folder) {
  /** Adds a file beside the model. */
  public Models with(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Where every command writes, each over the results of the one before. */
  public Path out() {
    return folder.resolve("out");
  }

  /** Runs a command on a model, whether it succeeds or not. */
  public Cli attempt(String command, String yaml, String... options) {
    with("model.yaml", yaml);
    return Cli.run(
        Stream.concat(Stream.of(command, folder, "-o", out()), Stream.of(options)).toArray());
  }

  public Outputs run(String yaml, String... options) {
    return new Outputs(out(), attempt("run", yaml, options).succeeded());
  }

  /** Runs by the exact kernel, or else by the default one. */
  public Outputs run(String yaml, boolean exact) {
    return exact ? run(yaml, "--exact") : run(yaml);
  }

  public Outputs sources(String yaml) {
    return new Outputs(out(), attempt("sources", yaml).succeeded());
  }
}
