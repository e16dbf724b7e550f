package org.hazmap.input.fault;

import java.util.List;
import java.util.stream.Stream;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.OccurrenceReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Window;

/**
 * Reads two earthquakes that each come at most once in the window, independently, and that may be
 * one larger earthquake when both come. HERP treats Tokachi-oki and Nemuro-oki so.
 */
public final class PairReader {
  public static final List<String> KEYS = List.of("segments", "mag", "focal_depth_km", "once");

  private PairReader() {}

  static SourceVariant read(SourceValues fields, SourceTraits traits, ModelContext context) {
    Value list = fields.require(SourceKey.PAIR);
    if (list.list().size() != 2 || fields.source().entry().has(SourceKey.PATTERNS)) {
      throw list.error(SourceMessage.PAIR_NEEDS_TWO.of());
    }
    Window window = context.plans().window();
    List<Section> sections =
        Stream.concat(list.list().stream(), Stream.of(fields.require(SourceKey.TOGETHER)))
            .map(item -> item.section(KEYS))
            .toList();
    double[] chances =
        sections.stream()
            .mapToDouble(
                one ->
                    OccurrenceReader.chanceInWindow(
                        fields, one.require("once").numbers(SourceKey.ONCE.range()), window))
            .toArray();
    double both = chances[0] * chances[1];
    if (chances[2] > both * (1 + 1e-9)) {
      throw sections.get(2).error(SourceMessage.TOGETHER_TOO_LIKELY.of(chances[2], both));
    }
    Segments segments = new Segments(fields, traits);
    List<WholeRupture> ruptures = sections.stream().map(segments::rupture).toList();
    double any = chances[0] + chances[1] - both;
    if (any == 0) {
      return segments.variant(
          List.of(new RupturePatterns.Pattern(1, ruptures)), new Occurrence.Poisson(0), context);
    }
    return segments.variant(
        Stream.of(
                new RupturePatterns.Pattern((chances[0] - both) / any, ruptures.subList(0, 1)),
                new RupturePatterns.Pattern((chances[1] - both) / any, ruptures.subList(1, 2)),
                new RupturePatterns.Pattern((both - chances[2]) / any, ruptures.subList(0, 2)),
                new RupturePatterns.Pattern(chances[2] / any, ruptures.subList(2, 3)))
            .filter(pattern -> pattern.weight() > 0)
            .toList(),
        new Occurrence.AtMostOnce(any, window.years()),
        context);
  }
}
