package org.hazmap.input.yaml;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.text.Names;

/** A mapping with a fixed list of keys, which match in any letter case. */
public final class Section {
  private final String name;
  private final String where;
  private final Map<String, Node> entries;
  private final BranchWalk walk;

  Section(String name, Node.Mapping mapping, List<String> keys, BranchWalk walk) {
    this.name = name;
    this.where = mapping.where();
    this.entries = new LinkedHashMap<>();
    this.walk = walk;
    mapping
        .entries()
        .forEach(
            (key, node) -> {
              String place = mapping.keyPlaces().getOrDefault(key, where);
              String folded = keys.contains(key) ? key : Value.fold(key);
              if (!keys.contains(folded)) {
                note(place, ModelMessage.UNKNOWN_KEY.of(key, name, Names.suggest(key, keys)));
              } else if (entries.put(folded, node) != null) {
                note(place, ModelMessage.KEY_TWICE.of(key));
              } else {
                walk.inputs().unreadKeys().add(node, folded, name);
              }
            });
  }

  private Section(Section other, BranchWalk walk) {
    name = other.name;
    where = other.where;
    entries = other.entries;
    this.walk = walk;
  }

  /** The same mapping on the branches of another walk. */
  public Section on(BranchWalk other) {
    return new Section(this, other);
  }

  private void note(String place, Message problem) {
    diagnostics().error(new InputException(place, problem));
  }

  public String where() {
    return where;
  }

  public BranchWalk walk() {
    return walk;
  }

  public Diagnostics diagnostics() {
    return walk.inputs().diagnostics();
  }

  /** The keys that are written, and their values before any {@code by} is resolved. */
  public Map<String, Node> written() {
    return Collections.unmodifiableMap(entries);
  }

  /** The value of a key. One left empty counts as not given. */
  public Optional<Value> get(String key) {
    return Optional.ofNullable(entries.get(key))
        .map(node -> Value.of(key, node, walk))
        .filter(value -> !value.isEmpty());
  }

  public Value require(String key) {
    return get(key).orElseThrow(() -> error(ModelMessage.KEY_MISSING.of(key)));
  }

  /** The value of whichever one of these keys is given. */
  public Value oneKeyOf(String... keys) {
    List<Value> given = Arrays.stream(keys).map(this::get).flatMap(Optional::stream).toList();
    if (given.size() != 1) {
      throw error(ModelMessage.EXACTLY_ONE_KEY.of(String.join(", ", keys)));
    }
    return given.get(0);
  }

  /** An optional key's value. A bad one is noted and the default stands in, so reading goes on. */
  public <T> T read(String key, Function<Value, T> reader, T byDefault) {
    return diagnostics().attempt(() -> get(key).map(reader).orElse(byDefault)).orElse(byDefault);
  }

  /** As {@link #read}, for a physical value: the default is listed among the run's assumptions. */
  public <T> T assumed(String key, Function<Value, T> reader, T byDefault, Object spelt) {
    if (diagnostics().attempt(() -> get(key).isEmpty()).orElse(false)) {
      diagnostics().assume(ModelMessage.DEFAULT_TAKEN.of(spelt).about(key).at(name));
    }
    return read(key, reader, byDefault);
  }

  public double assumed(String key, Range range, double byDefault) {
    return assumed(key, value -> value.number(range), byDefault, byDefault);
  }

  public double number(String key, Range range, double byDefault) {
    return read(key, value -> value.number(range), byDefault);
  }

  /** An error that reads "where: section problem". */
  public InputException error(Message problem) {
    return new InputException(where, problem.about(name));
  }
}
