package org.hazmap.diagnostics;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What reading the inputs turned up: errors to report in one go, warnings, and the files read. */
public final class Diagnostics {
  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Path> inputs = new LinkedHashSet<>();

  /** Notes something that was assumed or left out. A repeated warning counts once. */
  public void warn(String message) {
    warnings.add(message);
  }

  /** Notes an error and lets the caller go on looking for more. */
  public void error(InputException error) {
    errors.addAll(error.messages());
  }

  /** Notes a file that the result depends on, sidecars included, by its whole path. */
  public void input(Path file) {
    inputs.add(file);
  }

  /** The step's result, or nothing if it met bad input, which is noted. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException error) {
      error(error);
      return Optional.empty();
    }
  }

  /** Runs a step, and notes any bad input that it meets. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (InputException error) {
      error(error);
    }
  }

  /** Throws every error noted so far, if there is one. */
  public void failOnErrors() {
    if (!errors.isEmpty()) {
      throw new InputException(List.copyOf(errors));
    }
  }

  public List<String> errors() {
    return List.copyOf(errors);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<Path> inputs() {
    return List.copyOf(inputs);
  }
}
