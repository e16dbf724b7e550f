package org.hazmap.io.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.GeoToolsLog;
import org.hazmap.io.Limits;
import org.hazmap.io.Nesting;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An ECQL filter bound to a layer. GeoTools takes an unknown field for false and cannot parse a
 * Japanese one, so each mention of a field is checked here and replaced by a typed placeholder.
 */
final class EcqlFilter {
  private static final int MOST_CHARACTERS = 20_000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "'[^']*+'|\"([^\"]*+)\"|\\d[\\w.:+-]*+|([\\p{L}_][\\p{L}\\p{N}_]*+)(\\s*+\\()?");
  private static final Set<String> KEYWORDS =
      Set.of(
          "and", "or", "not", "like", "ilike", "in", "is", "null", "between", "true", "false",
          "include", "exclude");
  private static final Pattern BEFORE_TEXT =
      Pattern.compile(
          "(?i)\\s*+(?:NOT\\s++)?(?:I?LIKE|IS\\s|(?:=|<>|!=|IN\\s*+\\()\\s*+(?:'|true|false))");
  private static final Pattern BEFORE_NUMBER =
      Pattern.compile("(?i)\\s*+(?:NOT\\s++)?(?:[-+*/]|(?:[<>]=?|BETWEEN)\\s*+[-+.\\d])");
  private static final Pattern AFTER_NUMBER = Pattern.compile("(?:[-+*/]|\\d\\s*+[<>]=?)\\s*+$");

  /** How a mention of a field is compared. */
  private enum Use {
    TEXT,
    NUMBER,
    NUMBER_IF_IT_IS_ONE
  }

  private record Mention(String name, int field, Use use) {}

  private final Layer layer;
  private final String ecql;
  private final String place;
  private final List<Mention> mentions = new ArrayList<>();

  EcqlFilter(Layer layer, String ecql, String place) {
    Limits.require(place, ecql.length(), MOST_CHARACTERS, FileMessage.TOO_MANY_FILTER_CHARACTERS);
    this.layer = layer;
    this.ecql = ecql;
    this.place = place;
  }

  List<Feature> kept() {
    GeoToolsLog.silence();
    String bound = bound();
    if (Nesting.depth(bound.replaceAll("'[^']*+'", ""), '(', ')') > 8) {
      throw new InputException(place, FileMessage.FILTER_TOO_DEEP.of());
    }
    try {
      Filter filter = ECQL.toFilter(bound);
      SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
      builder.setName("layer");
      for (int i = 0; i < mentions.size(); i++) {
        builder.add("field" + i, Object.class);
      }
      SimpleFeatureType type = builder.buildFeatureType();
      return layer.features().stream()
          .filter(
              feature ->
                  filter.evaluate(
                      SimpleFeatureBuilder.build(
                          type,
                          mentions.stream().map(mention -> value(feature, mention)).toArray(),
                          "feature")))
          .toList();
    } catch (InputException e) {
      throw e;
    } catch (CQLException
        | RuntimeException
        | StackOverflowError
        | org.geotools.filter.text.generated.parsers.TokenMgrError e) {
      throw new InputException(place, FileMessage.FILTER_UNREADABLE.of(Names.shortened(ecql)));
    }
  }

  /** The filter with a placeholder for each mention of a field. */
  private String bound() {
    Matcher token = TOKEN.matcher(ecql);
    StringBuilder bound = new StringBuilder();
    while (token.find()) {
      String word = token.group(2);
      boolean field =
          word != null
              && token.group(3) == null
              && !KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
      if (field || token.group(1) != null) {
        String name = field ? word : token.group(1);
        mentions.add(new Mention(name, index(name), use(token)));
        token.appendReplacement(bound, "field" + (mentions.size() - 1));
      }
    }
    return token.appendTail(bound).toString();
  }

  private int index(String name) {
    int index = layer.index(name);
    if (index < 0) {
      throw new InputException(
          place,
          FileMessage.FILTER_FIELD_UNKNOWN.of(
              layer.file(), Names.quoted(name), Names.suggest(name, layer.fields())));
    }
    return index;
  }

  private Use use(Matcher token) {
    String after = ecql.substring(token.end());
    if (BEFORE_TEXT.matcher(after).lookingAt()) {
      return Use.TEXT;
    }
    String before = ecql.substring(Math.max(0, token.start() - 16), token.start());
    return BEFORE_NUMBER.matcher(after).lookingAt() || AFTER_NUMBER.matcher(before).find()
        ? Use.NUMBER
        : Use.NUMBER_IF_IT_IS_ONE;
  }

  private @Nullable Object value(Feature feature, Mention mention) {
    String text = feature.text(mention.field()).orElse(null);
    if (text == null || mention.use() == Use.TEXT) {
      return text;
    }
    OptionalDouble number = Numbers.parse(feature.compared(mention.name()).orElse(text));
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    if (mention.use() == Use.NUMBER) {
      throw new InputException(
          feature.where(),
          FileMessage.FILTER_COMPARES_TEXT.of(
              Names.quoted(layer.fields().get(mention.field())), Names.quoted(text), place));
    }
    return text;
  }
}
