package org.hazmap.diagnostics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What reading the inputs turned up: errors to report in one go, warnings, and the files read. */
public final class Diagnostics {
  // By their text, as values that are told apart by identity may read the same.
  private final Map<String, Message> errors = new LinkedHashMap<>();
  private final Map<String, Message> warnings = new LinkedHashMap<>();
  private final Map<Message, Set<String>> sourcesByAssumption = new LinkedHashMap<>();
  private final Map<Object, Set<Message>> warningsByCause = new LinkedHashMap<>();
  private final Map<Code, Message> facts = new LinkedHashMap<>();
  private final Set<Path> inputs = new LinkedHashSet<>();

  /** Notes something doubtful or left out. A repeated warning counts once. */
  public void warn(Message message) {
    warnings.putIfAbsent(message.toString(), message);
  }

  /** Of the warnings with one cause, the first is given, with the number of the others. */
  public void warn(Object cause, Message message) {
    warningsByCause.computeIfAbsent(cause, key -> new LinkedHashSet<>()).add(message);
  }

  /** Notes a default that stood in for a physical value, and any sources that took it. */
  public void assume(Message assumption, String... sources) {
    Collections.addAll(
        sourcesByAssumption.computeIfAbsent(assumption, key -> new LinkedHashSet<>()), sources);
  }

  /** Notes an error and lets the caller go on looking for more. */
  public void error(InputException error) {
    error.messages().forEach(message -> errors.putIfAbsent(message.toString(), message));
  }

  /** Notes how a file was read, such as its encoding, for {@code inspect} to show. */
  public void found(Message fact) {
    facts.putIfAbsent(fact.code(), fact);
  }

  /** The first fact of each kind. */
  public List<Message> facts() {
    return List.copyOf(facts.values());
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
      throw new InputException(errors());
    }
  }

  public List<Message> errors() {
    return List.copyOf(errors.values());
  }

  public List<Message> warnings() {
    List<Message> all = new ArrayList<>(warnings.values());
    for (Set<Message> alike : warningsByCause.values()) {
      Message first = alike.iterator().next();
      all.add(alike.size() == 1 ? first : first.noting(ModelMessage.AND_MORE.of(alike.size() - 1)));
    }
    return all;
  }

  public List<Assumption> assumptions() {
    return sourcesByAssumption.entrySet().stream()
        .map(taken -> new Assumption(taken.getKey(), List.copyOf(taken.getValue())))
        .toList();
  }

  public List<Path> inputs() {
    return List.copyOf(inputs);
  }
}
