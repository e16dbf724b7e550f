package org.hazmap.compare.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.InputChange;
import org.hazmap.compare.SourceChange;
import org.hazmap.compare.Status;
import org.hazmap.compare.side.RunFacts;
import org.hazmap.compare.side.SavedSources;
import org.hazmap.compare.side.Side;
import org.hazmap.diagnostics.Message;
import org.hazmap.output.report.Json;
import org.hazmap.output.report.MapData;
import org.hazmap.output.report.Page;
import org.hazmap.output.report.Report;
import org.hazmap.output.report.SceneryData;
import org.hazmap.results.Results;
import org.hazmap.run.Provenance;
import org.jspecify.annotations.Nullable;

/** Writes a comparison's {@code report.html}. */
final class ComparisonReport {
  private static final int MOST_ROWS = 500;

  private static final List<String> SCRIPTS =
      List.of("raster", "basemap", "map", "sitemenu", "compare-site", "compare");

  private ComparisonReport() {}

  static void write(ComparisonLook look, List<Message> warnings, Path folder) throws IOException {
    Comparison comparison = look.comparison();
    Page.write(
        folder.resolve(Report.FILE),
        look.words(),
        look.title(),
        true,
        SCRIPTS,
        json -> {
          json.text("version", Provenance.version());
          json.texts("warnings", warnings.stream().map(look.words()::message).toList());
          json.array("sides");
          writeSide(look, comparison.sides().a(), comparison.sides().b(), json);
          writeSide(look, comparison.sides().b(), comparison.sides().a(), json);
          writeSources(comparison, json.end());
          writeInputs(comparison, json);
          new ComparedSiteData(look).write(json);
          SceneryData.write(look, json);
          writeMaps(look, json);
        });
  }

  private static void writeSide(ComparisonLook look, Side side, Side other, Json json)
      throws IOException {
    RunFacts facts = side.facts();
    boolean japanese = look.words().language().equals("ja");
    json.object(null)
        .text("name", look.name(side))
        .text("title", facts.title())
        .flag("published", side.isPublished());
    json.text("version", facts.version()).text("kernel", facts.kernel());
    json.exact("years", facts.years()).text("mean", facts.mean());
    json.texts("warnings", facts.warnings().stream().map(said -> said.in(japanese)).toList());
    Set<String> shared =
        other.facts().assumptions().stream()
            .map(RunFacts.Said::english)
            .collect(Collectors.toSet());
    json.texts(
        "assumptions",
        facts.assumptions().stream()
            .filter(said -> !other.isPublished() && !shared.contains(said.english()))
            .map(said -> said.in(japanese))
            .toList());
    json.end();
  }

  private static void writeSources(Comparison comparison, Json json) throws IOException {
    List<SourceChange> changes = comparison.sourceChanges();
    json.object("sourceCounts");
    for (Status status : Status.values()) {
      json.whole(
          status.word(), changes.stream().filter(change -> change.status() == status).count());
    }
    json.whole("all", changes.size()).end().array("sources");
    for (SourceChange change : changes.subList(0, Math.min(MOST_ROWS, changes.size()))) {
      json.object(null).text("name", change.id().source()).text("entry", change.id().entry());
      json.text("status", change.status().word()).flag("moved", change.moved());
      writeTraits("a", change.a(), json);
      writeTraits("b", change.b(), json);
      json.end();
    }
    json.end();
  }

  private static void writeTraits(String key, SavedSources.@Nullable Traits traits, Json json)
      throws IOException {
    if (traits != null) {
      json.object(key).rounded("mag", traits.mag()).text("magType", traits.magType());
      json.rounded("rate", traits.annualRate()).rounded("km", traits.lengthKm());
      json.rounded("weight", traits.weight()).rounded("b", traits.b()).end();
    }
  }

  private static void writeInputs(Comparison comparison, Json json) throws IOException {
    List<InputChange> all = comparison.inputs();
    List<InputChange> differing =
        all.stream().filter(input -> input.status() != Status.SAME).toList();
    json.whole("sameInputs", all.size() - differing.size()).whole("inputCount", differing.size());
    json.array("inputs");
    for (InputChange input : differing.subList(0, Math.min(MOST_ROWS, differing.size()))) {
      json.object(null).text("status", input.status().word());
      writeFile("a", input.a(), json);
      writeFile("b", input.b(), json);
      json.end();
    }
    json.end();
  }

  private static void writeFile(String key, Results.@Nullable InputFile file, Json json)
      throws IOException {
    if (file != null) {
      json.object(key).text("path", file.path()).text("sha256", file.sha256()).end();
    }
  }

  private static void writeMaps(ComparisonLook look, Json json) throws IOException {
    json.whole("opening", look.opening()).array("maps");
    for (int channel = 0; channel < look.mapCount(); channel++) {
      ChangeMap map = look.map(channel);
      MapData.begin(look, channel, json);
      json.flag("intensity", map.isDifference()).whole("newCells", map.pair().newCells());
      json.whole("cells", map.tally().cells()).flag("mask", map.reading() == ChangeMap.Reading.NEW);
      json.exact("least", map.tally().least()).exact("greatest", map.tally().greatest()).end();
    }
    json.end();
  }
}
