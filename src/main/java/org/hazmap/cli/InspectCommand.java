package org.hazmap.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hazmap.catalog.EventFile;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.inspect.Inspector;
import org.hazmap.io.text.TableFile;
import org.hazmap.quake.MagnitudeScale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap inspect}: how an input file is understood. It writes nothing. */
@Command(
    name = "inspect",
    description =
        "Show how a layer, table, grid or catalogue is read, with a model entry to paste.",
    footer = "%nExample: hazmap inspect faults.xlsx",
    sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class InspectCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Parameters(paramLabel = "FILE", description = "Any file that a model can name.")
  private Path file;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "A sheet of a workbook, or a layer of a GeoPackage, zip or KML.")
  private @Nullable String layer;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:CODE",
      description = "The reference system of a layer, in place of its own.")
  private @Nullable String crs;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a layer, in place of the one that is found.")
  private @Nullable String encoding;

  @Option(
      names = "--mag-type",
      paramLabel = "Mj|Mw",
      description = "Picks among a catalogue's magnitudes.")
  private @Nullable MagnitudeScale scale;

  @Override
  public void run() {
    EventFile.Hints hints = new EventFile.Hints(Optional.empty(), Optional.ofNullable(scale));
    List<String> texts = new ArrayList<>();
    Diagnostics all = new Diagnostics();
    for (TableFile part : Inspector.parts(new TableFile(file, layer, encoding))) {
      Diagnostics diagnostics = new Diagnostics();
      texts.add(Inspector.describe(part, crs, hints, diagnostics));
      diagnostics.warnings().forEach(all::warn);
      all.check(diagnostics::failOnErrors);
    }
    PrintWriter out = spec.commandLine().getOut();
    String.join("\n", texts).lines().forEach(out::println);
    out.flush();
    warnings.report(all.warnings());
    all.failOnErrors();
  }
}
