package org.hazmap.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.hazmap.output.ResultFolder;
import org.hazmap.output.qgis.SourceLayers;
import org.hazmap.output.table.SourceFiles;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code hazmap sources}: what a model's sources come to, without computing hazard. */
@Command(
    name = "sources",
    description = "Write the magnitudes, rates and geometry that a model's sources come to.",
    footer = "%nExample: hazmap sources examples/tomari")
final class SourcesCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;
  @Mixin private ModelOptions model;

  @Override
  public void run() {
    Study study = model.read(OtherSites.NONE);
    warnings.report(study.warnings());
    Path target = model.folder(study);
    try (ResultFolder folder = new ResultFolder(target, "sources")) {
      SourceFiles.write(study, folder.staging());
      SourceLayers.writeStyles(study, folder.staging());
      folder.publish();
    } catch (IOException e) {
      throw ResultFolder.unwritable(target, e, "");
    }
    spec.commandLine()
        .getOut()
        .println(study.sources().size() + " sources; see " + target.resolve(SourceFiles.TABLE));
  }
}
