package org.hazmap.output.report;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hazmap.diagnostics.Assumption;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.hazmap.study.AsWritten;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Weights;
import org.jspecify.annotations.Nullable;

/** What the page says of the model and the run: tree, method, warnings and inputs. */
final class ModelData {
  private static final int MOST_VALUES_A_BRANCH = 200;
  private static final int MOST_SOURCES_NAMED = 4;

  private ModelData() {}

  static void write(Look look, Json json) throws IOException {
    Results results = look.results();
    json.text("version", results.version());
    writeTree(look.study(), json);

    writeMethod(results, look.words(), json);
    json.array("assumptions");
    for (Assumption assumption : look.study().assumptions()) {
      json.object(null).text("text", look.words().message(assumption.message()));
      json.texts("sources", assumption.sources().stream().limit(MOST_SOURCES_NAMED).toList())
          .whole("count", assumption.sources().size())
          .end();
    }
    json.end();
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
      writeSet(study, set, null, json);
    }
    Set<List<String>> seen = new HashSet<>();
    for (Source source : study.sources()) {
      for (BranchSet set : source.ownSets()) {
        if (seen.add(List.of(source.entry(), set.name()))) {
          writeSet(study, set, source.entry(), json);
        }
      }
    }
    json.end();
  }

  private static void writeSet(Study study, BranchSet set, @Nullable String entry, Json json)
      throws IOException {
    json.object(null)
        .text("name", set.name())
        .text("entry", entry)
        .texts("branches", set.branches())
        .array("cases");
    writeWeights(set.weights(), "", json);
    json.end().array("values");
    List<AsWritten.BranchValue> ofSet =
        study.asWritten().branchValues().stream()
            .filter(
                value ->
                    value.set().equals(set.name())
                        && (entry == null || entry.equals(value.entry())))
            .toList();
    for (String branch : set.branches()) {
      List<AsWritten.BranchValue> values =
          ofSet.stream().filter(value -> value.branch().equals(branch)).toList();
      json.object(null).whole("count", values.size()).array("first");
      for (AsWritten.BranchValue value :
          values.subList(0, Math.min(MOST_VALUES_A_BRANCH, values.size()))) {
        json.array(null)
            .text(null, entry == null ? value.entry() : "")
            .text(null, value.key())
            .text(null, value.value())
            .end();
      }
      json.end().end();
    }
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

  private static void writeMethod(Results results, Words words, Json json) throws IOException {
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
          .text("range", words.message(range.range()))
          .rounded("share", range.share());
      json.text("measure", range.measure()).text("place", range.place()).end();
    }
    json.end();
  }
}
