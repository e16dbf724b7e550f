package org.hazmap.input.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.geo.Shapes;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.text.Compass;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The values of one source on one walk. Each comes from the first of: the part being read, the
 * entry (where {@code $FIELD} reads an attribute), the attribute of the key's name, the defaults.
 */
public final class SourceValues {
  private static final int FROM_DEFAULTS = 3;

  private final ListedSource source;
  private final @Nullable Feature feature;
  private final @Nullable Section part;
  private final BranchWalk walk;

  /** A value, and how late in that order it was found. */
  private record Found(SourceKey key, Supplier<Value> reading, int rank) {
    /** Read only now, as a column that loses to an alternative may be in any unit. */
    Value value() {
      return reading.get();
    }
  }

  SourceValues(
      ListedSource source, @Nullable Feature feature, @Nullable Section part, BranchWalk walk) {
    this.source = source;
    this.feature = feature;
    this.part = part;
    this.walk = walk;
  }

  public SourceValues ofPart(Section section) {
    return new SourceValues(source, feature, section, walk);
  }

  public SourceValues ofFeature(Feature other) {
    return new SourceValues(source, other, null, walk);
  }

  public ListedSource source() {
    return source;
  }

  public BranchWalk walk() {
    return walk;
  }

  public Diagnostics diagnostics() {
    return walk.inputs().diagnostics();
  }

  public String where() {
    return part != null ? part.where() : feature != null ? feature.where() : source.entry().where();
  }

  public InputException error(Message problem) {
    return new InputException(where(), problem.about(SourceMessage.THE_SOURCE.of(source.name())));
  }

  /** A warning that is counted over the entry's sources. */
  public void warn(Message warning) {
    source.entry().warn(source.name(), warning);
  }

  /** Notes in the run's assumptions that this source took a value which it does not give. */
  public void assume(SourceKey key, Object value) {
    diagnostics().assume(ModelMessage.DEFAULT_TAKEN.of(value).about(key.key()), source.name());
  }

  private Optional<Found> find(SourceKey key) {
    Optional<Value> own = part == null ? Optional.empty() : part.get(key.key());
    return own.map(value -> new Found(key, () -> value, 0))
        .or(
            () ->
                written(key, source.entry().given(key))
                    .map(value -> new Found(key, () -> value, 1)))
        .or(() -> attribute(key))
        .or(() -> key == SourceKey.MAG_TYPE ? notedScale() : Optional.empty())
        .or(
            () ->
                written(key, source.entry().byDefault(key))
                    .map(value -> new Found(key, () -> value, FROM_DEFAULTS)));
  }

  private Optional<Found> attribute(SourceKey key) {
    Feature row = feature;
    return row == null || !key.isAttribute() || !key.isFor(source.entry().kind())
        ? Optional.empty()
        : row.written(key.key())
            .map(
                cell ->
                    new Found(
                        key,
                        () -> LayerReader.attribute(row, key.key(), key.key(), walk).orElseThrow(),
                        2));
  }

  /** The header of the column that a magnitude is read from, if it names a scale: "Mag (Mw)". */
  private Optional<Heading> scaledColumn(SourceKey key) {
    Layer layer = source.layer();
    return layer == null
            || !key.range().equals(Range.MAGNITUDE)
            || !key.isFor(source.entry().kind())
        ? Optional.empty()
        : emptyColumn(key).map(layer::heading).filter(heading -> !heading.scale().isEmpty());
  }

  private Optional<Found> notedScale() {
    return Arrays.stream(SourceKey.values())
        .flatMap(key -> scaledColumn(key).stream())
        .findFirst()
        .map(
            heading ->
                Value.of(SourceKey.MAG_TYPE.key(), new Node.Scalar(where(), heading.scale()), walk))
        .map(value -> new Found(SourceKey.MAG_TYPE, () -> value, 2));
  }

  /**
   * A column that is merely named Mj may be used as Mw on purpose, as for a plate's earthquakes.
   */
  private void doubtScale(String column) {
    String name = Heading.squashed(Names.folded(column)).replace("mjma", "mj");
    if (name.equals("mj") || name.equals("mw")) {
      peek(SourceKey.MAG_TYPE)
          .filter(scale -> !scale.is(name))
          .ifPresent(
              scale ->
                  warn(
                      TableMessage.SCALES_DIFFER.of(
                          Names.quoted(column), "M" + name.substring(1), scale.text())));
    }
  }

  private void requireScale(Heading column) {
    Optional<Value> other = peek(SourceKey.MAG_TYPE).filter(scale -> !scale.is(column.scale()));
    if (other.isPresent()) {
      throw new InputException(
          other.get().where(),
          TableMessage.SCALES_DIFFER.of(
              Names.quoted(column.written()),
              "M" + column.scale().substring(1),
              other.get().text()));
    }
  }

  private Optional<Value> written(SourceKey key, @Nullable Node node) {
    return node == null
        ? Optional.empty()
        : substituted(Value.of(key.key(), node, walk))
            .map(value -> key == SourceKey.STRIKE ? bearing(value) : value);
  }

  /** A strike such as N30E in degrees; any other value as it is. */
  private Value bearing(Value value) {
    OptionalDouble deg =
        value.node() instanceof Node.Scalar scalar
            ? Compass.strikeDeg(scalar.text())
            : OptionalDouble.empty();
    return deg.isEmpty() || value.isNumber()
        ? value
        : Value.of(
            value.key(), new Node.Scalar(value.where(), Numbers.exact(deg.getAsDouble())), walk);
  }

  /** The value itself or, for {@code $FIELD}, that attribute. Nothing if it is empty. */
  Optional<Value> substituted(Value value) {
    if (!(value.node() instanceof Node.Scalar scalar) || !scalar.text().startsWith("$")) {
      return Optional.of(value).filter(given -> !given.isEmpty());
    }
    String name = scalar.text().substring(1).strip();
    Layer layer = source.layer();
    if (layer == null || feature == null) {
      throw value.error(SourceMessage.ATTRIBUTE_WITHOUT_FEATURE.of(name));
    }
    String field =
        layer
            .field(name)
            .orElseThrow(
                () ->
                    value.error(
                        SourceMessage.NO_SUCH_ATTRIBUTE.of(
                            name, layer.file(), Names.suggest(name, layer.fields()))));
    source.entry().readColumn(field);
    return LayerReader.attribute(feature, field, value.key(), walk);
  }

  public Optional<Value> get(SourceKey key) {
    source.entry().asked(key);
    Optional<Found> found = find(key);
    if (found.isEmpty() || found.get().rank() == FROM_DEFAULTS) {
      source.entry().columns().lacked(key, found.isPresent());
    } else if (found.get().rank() > 0) {
      scaledColumn(key).ifPresent(this::requireScale);
      if (key == SourceKey.MAG || key == SourceKey.MMAX) {
        emptyColumn(key).ifPresent(this::doubtScale);
      }
    }
    found
        .filter(
            one ->
                one.rank() == FROM_DEFAULTS
                    && feature != null
                    && one.value().node() instanceof Node.Scalar)
        .ifPresent(
            one ->
                diagnostics()
                    .assume(
                        SourceMessage.TAKEN_FROM_DEFAULTS.of(one.value().text()).about(key.key()),
                        source.name()));
    return found.map(Found::value);
  }

  public Value require(SourceKey key) {
    return get(key).orElseThrow(() -> missing(key));
  }

  private InputException missing(SourceKey... keys) {
    String names =
        Arrays.stream(keys).map(key -> "'" + key.key() + "'").collect(Collectors.joining(" or "));
    Message missing =
        SourceMessage.SOURCE_KEY_MISSING.of(
            names, feature == null ? "" : SourceMessage.AS_ATTRIBUTE.of());
    return error(
        source.entry().columns().hint(source.layer(), keys).map(missing::noting).orElse(missing));
  }

  public double number(SourceKey key) {
    return require(key).number(key.range(source.entry().kind()));
  }

  public double number(SourceKey key, double byDefault) {
    return get(key)
        .map(value -> value.number(key.range(source.entry().kind())))
        .orElseGet(() -> taken(key, byDefault, byDefault));
  }

  /** A value that is only looked at, which does not count as a use of its key. */
  public Optional<Value> peek(SourceKey key) {
    return find(key).map(Found::value);
  }

  double peek(SourceKey key, double byDefault) {
    return peek(key).map(value -> value.number(key.range(source.entry().kind()))).orElse(byDefault);
  }

  private <T> T taken(SourceKey key, T byDefault, Object spelt) {
    // NaN is no default: it stands for a key that may be left out.
    source.entry().columns().lacked(key, !byDefault.equals(Double.NaN));
    if (key.hasPhysicalDefault()) {
      assume(key, spelt);
    }
    if (key.hasPhysicalDefault() || key == SourceKey.SHARE) {
      emptyColumn(key)
          .ifPresent(column -> warn(SourceMessage.CELL_DEFAULTED.of(column, key.key(), spelt)));
    }
    return byDefault;
  }

  /** The column that should have given a key, which has no value for this feature. */
  public Optional<String> emptyColumn(SourceKey key) {
    Layer layer = source.layer();
    if (layer == null || feature == null) {
      return Optional.empty();
    }
    Node given = source.entry().given(key);
    if (given != null && Value.of(key.key(), given, walk).node() instanceof Node.Scalar scalar) {
      return scalar.text().startsWith("$")
          ? layer.field(scalar.text().substring(1).strip())
          : Optional.empty();
    }
    return key.isAttribute() ? layer.field(key.key()) : Optional.empty();
  }

  /** A list of numbers. An attribute holds them with commas, semicolons or spaces between. */
  double[] numbers(SourceKey key) {
    Value value = require(key);
    if (value.isList() || value.isNumber()) {
      return value.numbers(key.range(source.entry().kind()));
    }
    return Pattern.compile("[\\[\\],;\\s]+")
        .splitAsStream(value.text())
        .filter(text -> !text.isEmpty())
        .mapToDouble(
            text ->
                Value.of(key.key(), new Node.Scalar(value.where(), text), walk)
                    .number(key.range(source.entry().kind())))
        .toArray();
  }

  public double[] interval(SourceKey key) {
    return require(key).ordered(numbers(key));
  }

  public <E extends Enum<E>> E option(SourceKey key, E byDefault) {
    return get(key)
        .map(value -> value.oneOf(byDefault.getDeclaringClass()))
        .orElseGet(() -> taken(key, byDefault, Value.fold(byDefault.name())));
  }

  /** Of alternatives, the one given earliest in the order. A tie is an error. */
  public Optional<SourceKey> choose(SourceKey... alternatives) {
    List<Found> found =
        Arrays.stream(alternatives)
            .map(this::find)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingInt(Found::rank))
            .toList();
    if (found.size() > 1 && found.get(0).rank() == found.get(1).rank()) {
      throw new InputException(
          found.get(1).value().where(),
          SourceMessage.ALTERNATIVES_BOTH_GIVEN.of(
              source.name(), found.get(0).key().key(), found.get(1).key().key()));
    }
    if (found.isEmpty() || found.get(0).rank() == FROM_DEFAULTS) {
      Arrays.stream(alternatives)
          .forEach(key -> source.entry().columns().lacked(key, !found.isEmpty()));
    }
    found.stream().skip(1).forEach(loser -> source.entry().overruled(loser.key()));
    found.stream().findFirst().ifPresent(winner -> source.entry().asked(winner.key()));
    return found.stream().findFirst().map(Found::key);
  }

  public SourceKey requireOne(SourceKey... alternatives) {
    return choose(alternatives).orElseThrow(() -> missing(alternatives));
  }

  /** The inline trace or polygon, or else the feature's geometry. */
  public Optional<Geometry> geometry() {
    Section section = part != null ? part : source.entry().on(walk);
    return section
        .get("trace")
        .map(SourceValues::lines)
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
  public boolean isPresent() {
    return When.holds(source.entry().on(walk).get("when"), this::substituted);
  }
}
