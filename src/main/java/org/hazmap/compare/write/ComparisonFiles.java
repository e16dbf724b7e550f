package org.hazmap.compare.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hazmap.compare.Comparison;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.output.ResultFolder;
import org.hazmap.output.picture.Pictures;
import org.hazmap.output.qgis.SceneryProject;
import org.hazmap.output.table.RunRecord;
import org.hazmap.study.Study;

/** Writes the folder of a comparison, whole or not at all. */
public final class ComparisonFiles {
  private ComparisonFiles() {}

  /** The last say on the warnings, which drawing may add to, comes before anything is replaced. */
  public static void write(
      Comparison comparison,
      Study.Language language,
      Path target,
      Consumer<List<Message>> lastSay) {
    if (Files.exists(target.resolve(RunRecord.FILE))) {
      throw new InputException(target.toString(), CompareMessage.COMPARISON_OVER_RESULTS.of());
    }
    try (ResultFolder folder = new ResultFolder(target, "compare")) {
      Path staging = folder.staging();
      List<Message> warnings = new ArrayList<>(comparison.warnings());
      List<ChangeMap> maps = ChangeMap.of(comparison);
      ComparisonTables.write(comparison, staging);
      for (ChangeMap map : maps) {
        map.write(staging);
      }
      ComparisonLook look = new ComparisonLook(comparison, maps, language);
      Pictures pictures = new Pictures(look, warnings::add);
      for (int i = 0; i < look.mapCount(); i++) {
        pictures.write(i, staging);
      }
      ComparisonFigures.write(look, staging);
      SceneryProject.write(look, staging);
      ComparisonReport.write(look, warnings, staging);
      ComparisonRecord.write(comparison, maps, warnings, staging);
      lastSay.accept(warnings);
      folder.publish();
    } catch (IOException e) {
      throw ResultFolder.unwritable(target, e, "");
    }
  }
}
