package org.hazmap.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.hazmap.convert.Conversion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap convert}: other programs' formats in and out. */
@Command(
    name = "convert",
    description =
        "Make a model of J-SHIS's files, an NRML file or a GEM fault layer, or NRML of a model.",
    footer = {
      "%nExamples: hazmap convert P-Y2017-PRM.zip -o japan --ground AMP.zip --sites sites.csv",
      "          hazmap convert source_model.xml -o imported",
      "          hazmap convert imported -o exported.xml"
    })
final class ConvertCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Mixin private JshisFlags jshis;

  @Parameters(
      paramLabel = "FILE",
      description =
          "J-SHIS's parameters (a folder or zip), NRML (.xml), a model, or a GEM fault layer.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .yaml or .xml file, or a folder.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replace files that are in the way.")
  private boolean force;

  @Override
  public void run() {
    Conversion conversion =
        Conversion.of(
            input, Objects.requireNonNull(output), jshis.options(), force, warnings::reportTexts);
    conversion.written().forEach(file -> spec.commandLine().getOut().println("Wrote " + file));
    conversion.verify();
  }
}
