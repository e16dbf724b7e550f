package org.hazmap.output.style;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.hazmap.diagnostics.Message;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.hazmap.text.Digits;
import org.hazmap.text.Numbers;

/** The wording of one language. A phrase may hold the places {0}, {1} and so on. */
public final class Words {
  private final Study.Language language;
  private final Window window;
  private final Map<String, String> phrases = new TreeMap<>();

  public Words(Study study) throws IOException {
    this(study.language(), study.window());
  }

  public Words(Study.Language language, Window window) throws IOException {
    this.language = language;
    this.window = window;
    load("words");
  }

  /** Adds the phrases of another subject than a run. */
  public Words with(String subject) throws IOException {
    load(subject);
    return this;
  }

  private void load(String subject) throws IOException {
    Properties file = new Properties();
    file.load(
        new StringReader(
            Resources.text("/org/hazmap/output/" + subject + "_" + language() + ".properties")));
    for (String key : file.stringPropertyNames()) {
      phrases.put(key, file.getProperty(key));
    }
  }

  public String language() {
    return language.name().toLowerCase(Locale.ROOT);
  }

  public Map<String, String> phrases() {
    return Collections.unmodifiableMap(phrases);
  }

  public String get(String key, String... parts) {
    String phrase = Objects.requireNonNull(phrases.get(key), key);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < phrase.length(); i++) {
      if (phrase.charAt(i) == '{') {
        text.append(parts[phrase.charAt(i + 1) - '0']);
        i += 2;
      } else {
        text.append(phrase.charAt(i));
      }
    }
    return text.toString();
  }

  /** A unit as it is printed; intensity needs none. */
  public static String unit(String unit) {
    return unit.equals("JMA") ? "" : unit.replace("s2", "s²");
  }

  /** A positive annual rate; below 0.01, such as "1e-4". */
  static String rate(double annualRate) {
    if (annualRate >= 0.01) {
      return Numbers.format(annualRate);
    }
    int exponent = (int) Math.floor(Math.log10(annualRate) + 1e-9);
    return Numbers.format(annualRate / Math.pow(10, exponent)) + "e" + exponent;
  }

  /** Such as "PGA (cm/s²)". */
  public static String headed(String name, String unit) {
    return unit(unit).isEmpty() ? name : name + " (" + unit(unit) + ")";
  }

  /** Such as "412 cm/s²". */
  public static String withUnit(double value, String unit) {
    return (Digits.three(value) + " " + unit(unit)).strip();
  }

  /** Such as "10% in 50 years (475-year return period)". */
  public String target(Target target) {
    String period = get("atReturnPeriod", target.returnPeriodLabel());
    String given =
        Double.isNaN(target.probability())
            ? get("atRate", rate(target.annualRate()))
            : get("atProbability", Numbers.format(100 * target.probability()), window());
    return target.givenAsPeriod() ? period : get("withAside", given, period);
  }

  /** Such as "475 years". */
  public String returnPeriod(Target target) {
    String years = target.returnPeriodLabel();
    return get(years.equals("1") ? "oneYear" : "years", years);
  }

  /** The name of a curve: its group, or else its statistic. */
  public String curve(QuantityResult.Curve curve) {
    if (!curve.group().equals(QuantityResult.ALL)) {
      return curve.group();
    }
    return curve.statistic().equals(QuantityResult.MEAN)
        ? get("mean")
        : get("fractile", curve.statistic().substring(1));
  }

  /** The phrase for a constant, under a key such as {@code Component.LARGER}; or else its name. */
  public String term(Enum<?> constant) {
    return phrases.getOrDefault(
        constant.getDeclaringClass().getSimpleName() + "." + constant.name(),
        constant.name().toLowerCase(Locale.ROOT));
  }

  /** A warning or an assumption. */
  public String message(Message message) {
    return language == Study.Language.JA ? message.japanese() : message.toString();
  }

  /** Such as "50 years". */
  public String window() {
    double years = window.years();
    return get(years == 1 ? "oneYear" : "years", Numbers.format(years));
  }

  public String quantity(Quantity quantity) {
    return quantity.isDisplacement() ? get("displacement") : quantity.label();
  }

  /** The title of a map, which for displacement names the cell that its values are for. */
  public String title(MapLayer layer, String displacementCell) {
    String what = quantity(layer.quantity());
    Target target = layer.target();
    List<String> parts = new ArrayList<>();
    if (target == null) {
      parts.add(
          (what + " ≥ " + Numbers.format(layer.threshold()) + " " + unit(layer.quantity().unit()))
              .strip());
      parts.add(
          layer.quantity().isDisplacement()
              ? get("rateInTitle")
              : get("probabilityInTitle", window()));
    } else {
      parts.add(what);
      parts.add(target(target));
    }
    if (layer.kind() == MapLayer.Kind.DOMINANT_GROUP) {
      parts.add(get("dominantInTitle"));
    } else if (layer.statistic().equals(QuantityResult.MEAN)) {
      parts.add(get("mean"));
    } else {
      parts.add(get("fractile", layer.statistic().substring(1)));
    }
    if (!layer.group().equals(QuantityResult.ALL)) {
      parts.add(get("groupNamed", layer.group()));
    }
    if (layer.branch() != null) {
      parts.add(layer.branch());
    }
    if (layer.quantity().isDisplacement() && !displacementCell.isEmpty()) {
      parts.add(get("cell", displacementCell));
    }
    return String.join(get("comma"), parts);
  }

  /** What the numbers of a map's legend are. */
  public String legend(MapLayer layer) {
    String what = quantity(layer.quantity());
    return switch (layer.kind()) {
      case LEVEL ->
          unit(layer.unit()).isEmpty() ? get("intensity") : what + " (" + unit(layer.unit()) + ")";
      case PROBABILITY -> get("probabilityIn", window());
      case ANNUAL_RATE -> get("rateAxis");
      case DOMINANT_GROUP -> get("dominantGroup");
    };
  }
}
