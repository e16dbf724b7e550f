package org.hazmap.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.PlaceValues;
import org.hazmap.output.figure.SiteFigures;
import org.hazmap.output.picture.Pictures;
import org.hazmap.output.qgis.Project;
import org.hazmap.output.report.Report;
import org.hazmap.output.style.Look;
import org.hazmap.output.table.BreakdownFiles;
import org.hazmap.output.table.CurveFiles;
import org.hazmap.output.table.JshisTable;
import org.hazmap.output.table.MapFiles;
import org.hazmap.output.table.OpenQuakeFiles;
import org.hazmap.output.table.RankingFiles;
import org.hazmap.output.table.RunRecord;
import org.hazmap.output.table.SourceFiles;
import org.hazmap.results.Results;

/** The files of a run, as jobs that can be done in any order and at the same time. */
public final class ResultFiles {
  /** Files that most runs write, for an early test of whether the folder is free. */
  public static final List<String> USUAL =
      List.of(
          RunRecord.FILE,
          SourceFiles.TABLE,
          SourceFiles.LAYER,
          RankingFiles.LAYER,
          Report.FILE,
          Project.FILE);

  /** Writes some files. */
  @FunctionalInterface
  public interface Writing {
    void write() throws IOException;
  }

  private ResultFiles() {}

  /**
   * The GeoTIFFs, which come first so that the other files can tell how they passed their check.
   */
  public static List<Writing> rasters(Results results, Path folder) throws IOException {
    int count = Objects.requireNonNull(results.maps()).layers().size();
    if (count > 0) {
      Files.createDirectories(folder.resolve("maps"));
    }
    return IntStream.range(0, count)
        .<Writing>mapToObj(i -> () -> MapFiles.writeRaster(results, i, folder))
        .toList();
  }

  /** The map in J-SHIS's columns, given the amplification of the cell with each centre. */
  public static List<Writing> jshisLayout(Results results, PlaceValues amplification, Path folder) {
    return List.of(() -> JshisTable.write(results, amplification, folder));
  }

  /**
   * All the rest but {@code run.json}, the longest jobs first. Any thread may call {@code warn}.
   */
  public static List<Writing> of(Results results, Path folder, Consumer<Message> warn)
      throws IOException {
    Look look = new Look(results);
    Pictures pictures = new Pictures(look, warn);
    List<Writing> jobs = new ArrayList<>();
    if (!look.layers().isEmpty()) {

      jobs.add(pictures::prepare);
      jobs.add(() -> MapFiles.writeCells(results, folder));
    }
    jobs.add(() -> Report.write(look, folder));
    jobs.add(() -> Project.write(look, folder));
    jobs.add(() -> SiteFigures.write(look, folder));
    jobs.add(() -> CurveFiles.write(results, folder));
    jobs.add(() -> OpenQuakeFiles.write(results, folder));
    jobs.add(() -> SourceFiles.write(results.study(), folder));
    jobs.add(() -> BreakdownFiles.write(results, folder));
    jobs.add(() -> RankingFiles.write(results, folder));
    for (int i = 0; i < look.layers().size(); i++) {
      int channel = i;

      jobs.add(() -> pictures.write(channel, folder));
    }
    return jobs;
  }
}
