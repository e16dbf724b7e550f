package org.hazmap.input.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.AdjustedModel;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Motion;
import org.hazmap.motion.MotionRegion;
import org.hazmap.motion.Ordinates;
import org.hazmap.motion.Sigma;
import org.hazmap.motion.Truncation;
import org.hazmap.motion.models.Noda2002;
import org.hazmap.quake.TectonicType;

/** Reads one entry of {@code ground_motion}. */
public final class MotionReader {
  private static final List<String> COMMON_KEYS =
      List.of("model", "sigma", "truncate", "tails", "factor", "regions", "as_type");
  public static final List<String> KEYS =
      Stream.concat(COMMON_KEYS.stream(), MotionModels.OPTION_KEYS.stream()).toList();
  public static final List<String> REGION_KEYS =
      List.of("area", "where", "crs", "mag", "factor", "sigma", "inland");

  private static final Range FACTOR =
      Range.above(0, 1000, "").usually(0.05, 20, ModelMessage.IN_PERCENT);
  private static final Range SIGMAS =
      Range.of(0.01, 100, "sigmas").usually(1, 100, ModelMessage.NOT_IN_SIGMAS);

  private MotionReader() {}

  /** Notes in the diagnostics each fault that reading can go on from, and the warnings. */
  public static Motion read(String name, Value entry) {
    return read(name, entry, OptionalDouble.empty());
  }

  /** With a distance to the trench or volcanic front that stands in for the site's place. */
  static Motion read(String name, Value entry, OptionalDouble arcDistanceKm) {
    Section section = entry.section(KEYS);
    Truncation truncation = truncation(section);
    List<Ordinates> factors = factors(section);
    Optional<Sigma> sigma =
        section
            .diagnostics()
            .attempt(
                () -> section.get("sigma").map(SigmaReader::read).orElseGet(Sigma.OfModel::new));
    List<Section> regionSections = new ArrayList<>();
    for (Value item : section.read("regions", Value::list, List.<Value>of())) {
      section.diagnostics().check(() -> regionSections.add(item.section(REGION_KEYS)));
    }
    GroundMotionModel model = MotionModels.read(section, arcDistanceKm);
    AdjustedModel variant =
        new AdjustedModel(
            model,
            factors,
            sigma.orElseGet(() -> new Sigma.ByPeriod(Ordinates.ONE)),
            asType(section).orElse(null));
    admit(variant, section);
    List<MotionRegion> regions = new ArrayList<>();
    regionSections.forEach(
        region -> section.diagnostics().check(() -> regions.add(region(region, variant))));
    return new Motion(name, variant, regions, truncation);
  }

  private static Optional<TectonicType> asType(Section section) {
    return section.read(
        "as_type",
        value -> value.is("none") ? Optional.empty() : Optional.of(value.oneOf(TectonicType.class)),
        Optional.empty());
  }

  private static Truncation truncation(Section section) {
    boolean upper =
        section
            .read("tails", value -> value.oneOf(List.of("both", "upper"), word -> word), "both")
            .equals("upper");
    if (upper && !section.written().containsKey("truncate")) {
      section.diagnostics().error(section.error(MotionMessage.TAILS_WITHOUT_TRUNCATE.of()));
    }
    return section.assumed(
        "truncate", value -> cut(value, upper), Truncation.NONE, PhraseMessage.NOTHING.of());
  }

  private static Truncation cut(Value value, boolean upperOnly) {
    if (value.is("none")) {
      return Truncation.NONE;
    }
    if (!value.isNumber()) {
      throw value.error(MotionMessage.BAD_TRUNCATE.of());
    }
    return upperOnly
        ? Truncation.upper(value.number(SIGMAS))
        : Truncation.both(value.number(SIGMAS));
  }

  /** One factor, or a list of them that multiply. */
  private static List<Ordinates> factors(Section section) {
    return section.read("factor", MotionReader::factors, List.of());
  }

  private static List<Ordinates> factors(Value value) {
    if (value.list().stream().filter(Value::isNumber).count() > 1) {
      throw value.error(MotionMessage.FACTOR_LIST.of());
    }
    return value.list().stream().map(item -> OrdinatesReader.numberOrTable(item, FACTOR)).toList();
  }

  /** Checks that the sigma suits the model, and passes on the warnings. */
  private static void admit(AdjustedModel variant, Section section) {
    variant.unconfirmed().forEach(section.diagnostics()::warn);
    if (variant.sigma() instanceof Sigma.OfModel && !variant.model().hasSigma()) {
      section.diagnostics().error(section.error(MotionMessage.SIGMA_NEEDED.of()));
    }
    if (variant.sigma() instanceof Sigma.Herp && variant.model().metric() == DistanceMetric.NONE) {
      section.diagnostics().error(section.error(MotionMessage.SIGMA_HERP_WITHOUT_DISTANCE.of()));
    }
  }

  private static MotionRegion region(Section section, AdjustedModel entry) {
    if (Stream.of("factor", "sigma", "inland").noneMatch(section.written()::containsKey)) {
      section.diagnostics().error(section.error(MotionMessage.REGION_IDLE.of()));
    }
    AdjustedModel variant =
        new AdjustedModel(
            section.read("inland", value -> withInland(value, entry.model()), entry.model()),
            Stream.concat(entry.factors().stream(), factors(section).stream()).toList(),
            section.read("sigma", SigmaReader::read, entry.sigma()),
            entry.asType());
    if (section.written().containsKey("sigma") || section.written().containsKey("inland")) {
      admit(variant, section);
    }
    double[] mags =
        section.read(
            "mag",
            MotionReader::magnitudes,
            new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
    return new MotionRegion(MotionAreaReader.read(section).orElse(null), mags[0], mags[1], variant);
  }

  private static GroundMotionModel withInland(Value value, GroundMotionModel model) {
    if (model instanceof Noda2002 noda) {
      return noda.withInland(value.flag());
    }
    if (value.flag()) {
      throw value.error(MotionMessage.INLAND_NOT_NODA.of());
    }
    return model;
  }

  private static double[] magnitudes(Value value) {
    double[] mags = value.numbers(Range.MAGNITUDE);
    if (mags.length != 2 || mags[0] > mags[1]) {
      throw value.error(MotionMessage.BAD_MAGNITUDE_RANGE.of());
    }
    return mags;
  }
}
