package org.hazmap.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hazmap.geo.Shapes;
import org.hazmap.gis.Diagnostics;
import org.hazmap.gis.Feature;
import org.hazmap.gis.InputException;
import org.hazmap.gis.Layer;
import org.hazmap.gis.Names;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The values of one source on one walk. Each comes from the first of: the part being read, the
 * entry (where {@code $FIELD} reads an attribute), the attribute of the key's name, the defaults.
 */
final class Fields {
  private final Candidate candidate;
  private final @Nullable Feature feature;
  private final @Nullable Section part;
  private final Choices choices;

  /** A value, and how late in that order it was found. */
  private record Found(SourceKey key, Value value, int rank) {}

  Fields(Candidate candidate, @Nullable Feature feature, @Nullable Section part, Choices choices) {
    this.candidate = candidate;
    this.feature = feature;
    this.part = part;
    this.choices = choices;
  }

  Fields ofPart(Section section) {
    return new Fields(candidate, feature, section, choices);
  }

  Fields ofFeature(Feature other) {
    return new Fields(candidate, other, null, choices);
  }

  Candidate candidate() {
    return candidate;
  }

  Choices choices() {
    return choices;
  }

  Diagnostics diagnostics() {
    return choices.inputs().diagnostics();
  }

  String where() {
    return part != null
        ? part.where()
        : feature != null ? feature.where() : candidate.entry().where();
  }

  InputException error(String problem) {
    return new InputException(where(), "source '" + candidate.name() + "' " + problem);
  }

  /** A warning that is counted over the entry's sources. */
  void warn(String warning) {
    candidate.entry().warn(candidate.name(), warning);
  }

  private Optional<Found> find(SourceKey key) {
    Optional<Value> own = part == null ? Optional.empty() : part.get(key.key());
    return own.map(value -> new Found(key, value, 0))
        .or(() -> written(key, candidate.entry().given(key)).map(value -> new Found(key, value, 1)))
        .or(() -> attribute(key).map(value -> new Found(key, value, 2)))
        .or(
            () ->
                written(key, candidate.entry().byDefault(key))
                    .map(value -> new Found(key, value, 3)));
  }

  private Optional<Value> attribute(SourceKey key) {
    return feature == null || !key.isAttribute() || !key.isFor(candidate.entry().kind())
        ? Optional.empty()
        : LayerReader.attribute(feature, key.key(), key.key(), choices);
  }

  private Optional<Value> written(SourceKey key, @Nullable Node node) {
    return node == null ? Optional.empty() : substituted(Value.of(key.key(), node, choices));
  }

  /** The value itself or, for {@code $FIELD}, that attribute. Nothing if it is empty. */
  Optional<Value> substituted(Value value) {
    if (!(value.node() instanceof Node.Scalar scalar) || !scalar.text().startsWith("$")) {
      return Optional.of(value).filter(given -> !given.isEmpty());
    }
    String name = scalar.text().substring(1).strip();
    Layer layer = candidate.layer();
    if (layer == null || feature == null) {
      throw value.error("is $" + name + ", but there is no feature to read it from; give a value");
    }
    String field =
        layer
            .field(name)
            .orElseThrow(
                () ->
                    value.error(
                        "is $%s, but %s has no such attribute; %s"
                            .formatted(name, layer.file(), Names.suggest(name, layer.fields()))));
    return LayerReader.attribute(feature, field, value.key(), choices);
  }

  Optional<Value> get(SourceKey key) {
    return find(key).map(Found::value);
  }

  Value require(SourceKey key) {
    return get(key).orElseThrow(() -> missing(key));
  }

  private InputException missing(SourceKey... keys) {
    String names =
        Arrays.stream(keys).map(key -> "'" + key.key() + "'").collect(Collectors.joining(" or "));
    return error(
        "needs "
            + names
            + "; give it in the entry"
            + (feature == null ? "" : ", as an attribute or in defaults"));
  }

  double number(SourceKey key) {
    return require(key).number(key.range());
  }

  double number(SourceKey key, double byDefault) {
    return get(key).map(value -> value.number(key.range())).orElse(byDefault);
  }

  /** A list of numbers. An attribute holds them with commas, semicolons or spaces between. */
  double[] numbers(SourceKey key) {
    Value value = require(key);
    if (value.isList() || value.isNumber()) {
      return value.numbers(key.range());
    }
    return Pattern.compile("[\\[\\],;\\s]+")
        .splitAsStream(value.text())
        .filter(text -> !text.isEmpty())
        .mapToDouble(
            text ->
                Value.of(key.key(), new Node.Scalar(value.where(), text), choices)
                    .number(key.range()))
        .toArray();
  }

  double[] interval(SourceKey key) {
    return require(key).ordered(numbers(key));
  }

  <E extends Enum<E>> E option(SourceKey key, E byDefault) {
    return get(key).map(value -> value.oneOf(byDefault.getDeclaringClass())).orElse(byDefault);
  }

  /** Of alternatives, the one given earliest in the order. A tie is an error. */
  Optional<SourceKey> choose(SourceKey... alternatives) {
    List<Found> found =
        Arrays.stream(alternatives)
            .map(this::find)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingInt(Found::rank))
            .toList();
    if (found.size() > 1 && found.get(0).rank() == found.get(1).rank()) {
      throw new InputException(
          found.get(1).value().where(),
          "source '%s' has both '%s' and '%s', which are alternatives; keep one"
              .formatted(candidate.name(), found.get(0).key().key(), found.get(1).key().key()));
    }
    return found.stream().findFirst().map(Found::key);
  }

  SourceKey requireOne(SourceKey... alternatives) {
    return choose(alternatives).orElseThrow(() -> missing(alternatives));
  }

  /** The inline trace or polygon, or else the feature's geometry. */
  Optional<Geometry> geometry() {
    Section section = part != null ? part : candidate.entry().on(choices);
    return section
        .get("trace")
        .map(Fields::lines)
        .or(() -> section.get("polygon").map(ring -> Shapes.polygon(ring.places(3))))
        .or(() -> Optional.ofNullable(feature).map(Feature::geometry))
        .filter(geometry -> !geometry.isEmpty());
  }

  /** One line, or a list of them. */
  private static Geometry lines(Value value) {
    List<Value> items = value.list();
    boolean several = !items.isEmpty() && items.get(0).list().stream().anyMatch(Value::isList);
    return Shapes.FACTORY.buildGeometry(
        (several ? items : List.of(value))
            .stream().map(line -> Shapes.line(line.places(2))).toList());
  }

  /** Whether the source's {@code when} holds on this walk. */
  boolean isPresent() {
    Optional<Value> when = candidate.entry().on(choices).get("when");
    return when.isEmpty() || when.get().list().stream().anyMatch(this::holds);
  }

  private boolean holds(Value condition) {
    boolean holds = true;
    for (Value wanted : condition.entries().values()) {
      BranchSet set = choices.set(wanted.key(), wanted.where());
      List<Value> names =
          wanted.list().stream().map(this::substituted).flatMap(Optional::stream).toList();
      for (Value name : names) {
        if (!set.branches().contains(name.text())) {
          throw new InputException(name.where(), Value.noSuchBranch(set, name.text()));
        }
      }
      holds =
          holds
              && (names.isEmpty()
                  || names.stream().map(Value::text).toList().contains(choices.branch(set)));
    }
    return holds;
  }
}
