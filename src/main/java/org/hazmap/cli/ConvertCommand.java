package org.hazmap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.convert.Conversion;
import org.hazmap.convert.draft.NewFiles;
import org.hazmap.convert.jshis.JshisOptions;
import org.hazmap.convert.jshis.PublishedMap;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Wording;
import org.hazmap.output.qgis.JshisRasters;
import org.hazmap.study.JshisColumn;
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
        "Make a model of J-SHIS's files, an OpenQuake job, an NRML file or a GEM fault layer, or"
            + " NRML of a model.",
    footer = {
      "%nExamples: hazmap convert P-Y2017-PRM.zip -o japan --ground AMP.zip --sites sites.csv",
      "          hazmap convert P-Y2017-MAP-AVR-TTL_MTTL-5339.zip -o published",
      "          hazmap convert source_model.xml -o imported",
      "          hazmap convert imported -o exported.xml",
      "          hazmap convert model.yaml -o job/job.ini"
    })
final class ConvertCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Mixin private JshisFlags jshis;

  @Parameters(
      paramLabel = "FILE",
      description =
          "J-SHIS's parameters or map (a folder or zip), job.ini, NRML (.xml), a model, or a GEM"
              + " fault layer.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .yaml, .xml or .ini file, or a folder.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replace files that are in the way.")
  private boolean force;

  @Option(
      names = "--converged",
      description = "For a job.ini: integrate finely, in place of its meshes and bins.")
  private boolean converged;

  @Override
  public void run() {
    Path target = Objects.requireNonNull(output);
    JshisOptions options = jshis.options();
    Diagnostics diagnostics = new Diagnostics();
    Optional<PublishedMap> map =
        options.equals(JshisOptions.NONE)
            ? PublishedMap.read(input, diagnostics)
            : Optional.empty();
    if (map.isPresent()) {
      writeRasters(map.get(), target, diagnostics);
      return;
    }
    Conversion conversion =
        Conversion.of(input, target, options, converged, force, warnings::reportTexts);
    List<Path> written = conversion.written();
    if (options.ground() != null) {
      print(written.get(0) + " and " + (written.size() - 1) + " files beside it");
    } else {
      written.forEach(this::print);
      conversion.verify();
    }
  }

  private void writeRasters(PublishedMap map, Path folder, Diagnostics diagnostics) {
    if (folder.toString().matches("(?is).*\\.(ya?ml|xml|nrml|tiff?)")) {
      throw new InputException(folder.toString(), ConvertMessage.JSHIS_MAP_TARGET.of());
    }
    NewFiles files = new NewFiles();
    for (JshisColumn column : map.columns()) {
      JshisRasters rasters = new JshisRasters(column, map.group());
      files.add(
          folder.resolve(rasters.rasterFile()),
          file -> rasters.writeRaster(file, map.grid(), map.rows(column)));
      files.add(
          folder.resolve(rasters.styleFile()),
          file -> rasters.writeStyle(file, map.sample(column)));
    }
    warnings.report(diagnostics.warnings());
    Path first = files.write(force, diagnostics.inputs()).get(0);
    print(Wording.count(map.columns().size(), "map") + " to " + first.getParent());
  }

  private void print(Object written) {
    spec.commandLine().getOut().println("Wrote " + written);
  }
}
