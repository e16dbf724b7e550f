package org.hazmap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hazmap.check.Finding;
import org.hazmap.check.FindingKind;
import org.hazmap.check.Findings;
import org.hazmap.check.LayerChecks;
import org.hazmap.check.Repair;
import org.hazmap.check.Severity;
import org.hazmap.convert.job.JobModel;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.input.ModelReader;
import org.hazmap.io.copy.LayerCopy;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap check}: findings on the terminal and as a layer, and a repaired copy if asked. */
@Command(
    name = "check",
    footer = "%nExample: hazmap check zones.shp --fix -o checked",
    description = "Find overlaps, gaps and other faults in zones and fault traces.")
final class CheckCommand implements Callable<Integer> {
  private static final int FOUND_ERRORS = 1;

  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A model, or a shapefile, zip, GeoJSON, GeoPackage, KML or CSV layer.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for findings.geojson; by default out/<first file's name>.")
  private @Nullable Path output;

  @Option(
      names = "--where",
      paramLabel = "FILTER",
      description = "Only the features that pass this ECQL filter.")
  private @Nullable String where;

  @Option(names = "--fix", description = "Also write a repaired copy of each layer into DIR.")
  private boolean fix;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The layer to take from a GeoPackage or zip.")
  private @Nullable String layerName;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The reference system of a layer that states none.")
  private @Nullable String crs;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a layer's text, such as CP932.")
  private @Nullable String encoding;

  private final Diagnostics diagnostics = new Diagnostics();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Path, Repair> repairs = new LinkedHashMap<>();

  @Override
  public Integer call() {
    Path folder = output != null ? output : Path.of("out", stem(files.get(0)));
    for (Path file : files) {
      diagnostics.check(
          () -> findings.addAll(isModel(file) ? checkModel(file) : checkLayer(file, folder)));
    }
    if (warnings.strict()) {
      diagnostics.failOnErrors();
    }
    warnings.report(diagnostics.warnings());
    diagnostics.failOnErrors();
    findings.sort(Comparator.comparing(Finding::severity));
    PrintWriter out = spec.commandLine().getOut();
    findings.forEach(finding -> out.println(finding.line()));
    warnings.stopIfStrict(findings.size() - errors(findings));
    try {
      Files.createDirectories(folder);
      Stream.concat(Stream.of(folder.resolve(Findings.FILE_NAME)), repairs.keySet().stream())
          .forEach(this::requireNotAnInput);
      Findings.write(findings, folder);
      out.println(counted(findings) + "; see " + folder.resolve(Findings.FILE_NAME));
      for (Map.Entry<Path, Repair> repair : repairs.entrySet()) {
        write(repair.getValue(), repair.getKey(), out);
      }
    } catch (IOException e) {
      throw new InputException(
          folder.toString(), RunMessage.CHECK_FOLDER_UNWRITABLE.of(e.getMessage()));
    }
    if (where == null
        && findings.stream()
                .filter(
                    finding ->
                        finding.kind() == FindingKind.OVERLAP
                            && finding.severity() == Severity.ERROR)
                .count()
            > 2) {
      spec.commandLine()
          .getErr()
          .println(
              "If a layer holds several zonations or depths, check one at a time with --where.");
    }
    return errors(findings) > 0 ? FOUND_ERRORS : 0;
  }

  private static boolean isModel(Path file) {
    return Files.isDirectory(file)
        || file.toString().matches("(?is).*\\.ya?ml")
        || JobModel.accepts(file);
  }

  private List<Finding> checkModel(Path model) {
    if (fix || where != null || crs != null || layerName != null || encoding != null) {
      throw new InputException(model.toString(), RunMessage.LAYER_OPTIONS_FOR_MODEL.of());
    }
    return JobModel.accepts(model)
        ? ModelReader.check(model, JobModel.of(model, false), diagnostics)
        : ModelReader.check(model, diagnostics);
  }

  private List<Finding> checkLayer(Path file, Path folder) {
    Layer whole = Layers.read(file, new LayerOptions(crs, layerName, encoding), diagnostics);
    if (whole.features().isEmpty()) {
      throw new InputException(file.toString(), RunMessage.NOTHING_TO_CHECK.of());
    }
    Layer chosen = where == null ? whole : whole.where(where, "--where");
    if (fix) {
      Path copy =
          folder.resolve(
              stem(file) + "_fixed" + file.getFileName().toString().substring(stem(file).length()));
      if (repairs.put(copy, new Repair(whole, chosen)) != null) {
        throw new InputException(file.toString(), RunMessage.FIX_NAME_CLASH.of());
      }
    }
    return LayerChecks.check(chosen);
  }

  private void write(Repair repair, Path copy, PrintWriter out) throws IOException {
    LayerCopy.write(repair.original(), repair.repaired(), copy);
    repair.changes().forEach(change -> out.println("fixed: " + change));
    out.println(
        "Wrote "
            + copy
            + ", with "
            + plural(repair.changes().size(), "change")
            + "; left for you to judge: "
            + counted(repair.remaining()));
  }

  private void requireNotAnInput(Path target) {
    for (Path input : diagnostics.inputs()) {
      try {
        if (Files.exists(target) && Files.isSameFile(target, input)) {
          throw new InputException(target.toString(), RunMessage.FIX_OVERWRITES_INPUT.of());
        }
      } catch (IOException e) {
        throw new InputException(target.toString(), RunMessage.FIX_FOLDER_UNWRITABLE.of());
      }
    }
  }

  private static String stem(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName())
        .replaceFirst("\\.[^.]*$", "");
  }

  private static long errors(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.severity() == Severity.ERROR).count();
  }

  private static String counted(List<Finding> findings) {
    return plural(errors(findings), "error")
        + ", "
        + plural(findings.size() - errors(findings), "warning");
  }

  private static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
