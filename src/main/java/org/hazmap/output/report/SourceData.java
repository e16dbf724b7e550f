package org.hazmap.output.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.hazmap.output.style.Look;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Ranking;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;

/** The sources of the page, in order of the most that each adds at any site. */
final class SourceData {
  private static final int MOST_SOURCES = 2_000;

  /** A source's greatest share, and the site that it has it at; none for the map. */
  private record Greatest(double share, @Nullable String site) {}

  private SourceData() {}

  static void write(Look look, Json json) throws IOException {
    IdentityHashMap<Source, Greatest> greatest = new IdentityHashMap<>();
    for (Ranking.Place place : SiteData.listed(look)) {
      note(place.site().details().get().shares(), place.site().site().name(), greatest);
    }
    if (look.results().sites().isEmpty() && !look.layers().isEmpty()) {
      note(look.maps().shares(), null, greatest);
    }
    Function<Source, Greatest> most =
        source -> greatest.getOrDefault(source, new Greatest(0, null));
    List<Source> sources = look.study().sources();
    json.whole("sourceCount", sources.size())
        .flag("sourceShares", !greatest.isEmpty())
        .array("sources");
    for (Source source :
        sources.stream()
            .sorted(Comparator.comparingDouble(one -> -most.apply(one).share()))
            .limit(MOST_SOURCES)
            .toList()) {
      json.object(null)
          .rounded("share", most.apply(source).share())
          .text("at", most.apply(source).site());
      describe(look, source, json);
    }
    json.end();
  }

  private static void note(
      List<QuantityResult.Share> shares,
      @Nullable String site,
      IdentityHashMap<Source, Greatest> greatest) {
    for (QuantityResult.Share share : shares) {
      greatest.merge(
          share.source(),
          new Greatest(share.share(), site),
          (a, b) -> b.share() > a.share() ? b : a);
    }
  }

  private static void describe(Look look, Source source, Json json) throws IOException {
    DoubleSummaryStatistics mags = new DoubleSummaryStatistics();
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    Set<String> scales = new TreeSet<>();
    double weight = 0;
    double rate = 0;
    for (Variant<SourceVariant> variant : source.tree().variants()) {
      SourceVariant value = variant.value();
      mags.accept(value.mag().value());
      scales.add(value.mag().scale().label());
      if (value.shape() instanceof SourceVariant.Fault fault && !Double.isNaN(fault.lengthKm())) {
        lengths.accept(fault.lengthKm());
      }
      weight += variant.branches().weight();
      rate += variant.branches().weight() * value.occurrence().annualRate();
    }
    json.text("name", look.name(source)).text("group", source.tree().group());
    json.text("kind", source.kind().name().toLowerCase(Locale.ROOT))
        .text("magType", String.join("/", scales));
    json.rounded("mag", new double[] {mags.getMin(), mags.getMax()})
        .rounded("km", new double[] {lengths.getMin(), lengths.getMax()});
    json.rounded("rate", rate / weight)
        .rounded("weight", weight)
        .whole("variants", mags.getCount())
        .end();
  }
}
