package org.hazmap.metamorphic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hazmap.input.source.SourceKey;

/**
 * A model as a value, so that it can be said another way.
 *
 * @param displacement the keys of that section, if it has one
 * @param files tables that the entries name
 */
record Model(
    List<Model.Choice> sets,
    List<Entry> sources,
    List<Entry> motions,
    Entry displacement,
    Map<String, String> files) {
  /** The keys that are not those of a source. */
  enum Key {
    MODEL,
    FACTOR,
    SIGMA,
    TRUNCATE,
    REGIONS,
    ANOMALOUS,
    INLAND,
    NORMALISE,
    CELL_M,
    /** A column that means nothing to hazmap. */
    REMARK,
    /** The place of a grid's row. */
    POINT
  }

  /** A branch set, shared unless it names the entry that owns it. */
  record Choice(String name, List<Double> weights, String owner) {
    Choice weighted(List<Double> others) {
      return new Choice(name, others, owner);
    }
  }

  Model withSets(List<Choice> others) {
    return new Model(others, sources, motions, displacement, files);
  }

  Model withSources(List<Entry> others) {
    return new Model(sets, others, motions, displacement, files);
  }

  Model withDisplacement(Entry keys) {
    return new Model(sets, sources, motions, keys, files);
  }

  Model plus(Choice set) {
    return withSets(Stream.concat(sets.stream(), Stream.of(set)).toList());
  }

  Model plus(Entry... more) {
    return withSources(Stream.concat(sources.stream(), Stream.of(more)).toList());
  }

  Model plusFile(String name, String text) {
    Map<String, String> more = new TreeMap<>(files);
    more.put(name, text);
    return new Model(sets, sources, motions, displacement, more);
  }

  /** Changes the sources that pass a test. */
  Model change(Predicate<Entry> test, UnaryOperator<Entry> change) {
    return withSources(sources.stream().map(e -> test.test(e) ? change.apply(e) : e).toList());
  }

  /** Changes the source or the ground-motion entry of this name. */
  Model change(String name, UnaryOperator<Entry> change) {
    UnaryOperator<Entry> named = e -> e.is(SourceKey.NAME, name) ? change.apply(e) : e;
    return new Model(
        sets,
        sources.stream().map(named).toList(),
        motions.stream().map(named).toList(),
        displacement,
        files);
  }

  Model mapValues(UnaryOperator<Object> change) {
    return new Model(
        sets,
        sources.stream().map(entry -> entry.mapValues(change)).toList(),
        motions.stream().map(entry -> entry.mapValues(change)).toList(),
        displacement.mapValues(change),
        files);
  }

  /** The model of one branch of a set, with no trace of that set. */
  Model on(Choice set, int branch) {
    List<Entry> present = new ArrayList<>();
    for (Entry source : sources) {
      if (!(source.keys().get(SourceKey.WHEN) instanceof Entry.When when)
          || !when.set().equals(set.name())) {
        present.add(source);
      } else if (when.branches().contains(branch)) {
        present.add(source.without(SourceKey.WHEN));
      }
    }
    return withSources(present)
        .withSets(sets.stream().filter(other -> !other.name().equals(set.name())).toList())
        .mapValues(
            v ->
                v instanceof Entry.By by && by.set().equals(set.name())
                    ? by.values().get(branch)
                    : v);
  }
}
