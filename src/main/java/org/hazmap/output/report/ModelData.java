package org.hazmap.output.report;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.hazmap.diagnostics.Assumption;
import org.hazmap.output.style.Look;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Variant;
import org.hazmap.tree.Weights;
import org.jspecify.annotations.Nullable;

/** What the page says of the model and the run: tree, sources, method, warnings and inputs. */
final class ModelData {
  private static final int MOST_SOURCES = 2_000;

  private ModelData() {}

  static void write(Look look, Json json) throws IOException {
    Results results = look.results();
    json.text("version", results.version());
    writeTree(look.study(), json);
    writeSources(look, json);
    writeMethod(results, json);
    json.texts(
        "assumptions",
        look.study().assumptions().stream()
            .map(Assumption::stated)
            .map(look.words()::message)
            .toList());
    json.texts("warnings", results.warnings().stream().map(look.words()::message).toList())
        .array("inputs");
    for (Results.InputFile input : results.inputs()) {
      json.array(null).text(null, input.path()).text(null, input.sha256()).end();
    }
    json.end();
  }

  /** The sources of an entry have sets alike, so those of its first stand for them all. */
  private static void writeTree(Study study, Json json) throws IOException {
    json.array("sets");
    for (BranchSet set : study.sharedSets()) {
      writeSet(set, null, json);
    }
    Set<List<String>> seen = new HashSet<>();
    for (Source source : study.sources()) {
      for (BranchSet set : source.ownSets()) {
        if (seen.add(List.of(source.entry(), set.name()))) {
          writeSet(set, source.entry(), json);
        }
      }
    }
    json.end();
  }

  private static void writeSet(BranchSet set, @Nullable String entry, Json json)
      throws IOException {
    json.object(null)
        .text("name", set.name())
        .text("entry", entry)
        .texts("branches", set.branches())
        .array("cases");
    writeWeights(set.weights(), "", json);
    json.end().end();
  }

  private static void writeWeights(Weights weights, String given, Json json) throws IOException {
    if (weights instanceof Weights.Conditional conditional) {
      BranchSet parent = conditional.parent();
      for (int i = 0; i < parent.branches().size(); i++) {
        String condition = parent.name() + " = " + parent.branches().get(i);
        writeWeights(
            conditional.byParentBranch().get(i),
            given.isEmpty() ? condition : given + ", " + condition,
            json);
      }
    } else {
      json.object(null)
          .text("given", given)
          .rounded("weights", ((Weights.Fixed) weights).byBranch())
          .end();
    }
  }

  private static void writeSources(Look look, Json json) throws IOException {
    Study study = look.study();
    json.whole("sourceCount", study.sources().size()).array("sources");
    for (Source source :
        study.sources().subList(0, Math.min(MOST_SOURCES, study.sources().size()))) {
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
      json.object(null).text("name", look.name(source)).text("group", source.tree().group());
      json.text("kind", source.kind().name().toLowerCase(Locale.ROOT))
          .text("magType", String.join("/", scales));
      json.rounded("mag", new double[] {mags.getMin(), mags.getMax()})
          .rounded("km", new double[] {lengths.getMin(), lengths.getMax()});
      json.rounded("rate", rate / weight)
          .rounded("weight", weight)
          .whole("variants", mags.getCount())
          .end();
    }
    json.end();
  }

  private static void writeMethod(Results results, Json json) throws IOException {
    json.flag("exact", results.exact());
    json.flag("meanOfProbabilities", results.study().window().mean() == Window.Mean.PROBABILITIES);
    Results.Maps maps = results.maps();
    if (maps != null && maps.selfCheck().cells() > 0) {
      json.object("selfCheck")
          .whole("cells", maps.selfCheck().cells())
          .rounded("error", maps.selfCheck().worstError())
          .end();
    }
    json.array("samplingErrors");
    for (MapLayer layer : maps == null ? List.<MapLayer>of() : maps.layers()) {
      Double error = maps == null ? null : maps.selfCheck().samplingErrors().get(layer);
      if (error != null) {
        json.array(null)
            .text(null, layer.name())
            .rounded(null, error)
            .text(null, layer.unit())
            .end();
      }
    }
    json.end().array("fractiles");
    for (Results.TreeSummary tree : results.trees()) {
      json.object(null)
          .text("hazard", tree.hazard())
          .text("place", tree.place())
          .exact("ends", tree.endBranches());
      json.flag("sampled", tree.sampled())
          .whole("used", tree.used())
          .rounded("error", tree.rankError())
          .end();
    }
    json.end().array("outOfRange");
    for (Results.RangeShare range : results.outOfRange()) {
      json.object(null)
          .text("model", range.model())
          .text("range", range.range())
          .rounded("share", range.share());
      json.text("measure", range.measure()).text("place", range.place()).end();
    }
    json.end();
  }
}
