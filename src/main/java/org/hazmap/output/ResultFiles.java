package org.hazmap.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of a run, as jobs that can be done in any order and at the same time. */
public final class ResultFiles {
  /** Files that most runs write, for an early test of whether the folder is free. */
  public static final List<String> USUAL =
      List.of(RunRecord.FILE, SourceFiles.TABLE, SourceFiles.LAYER, RankingFiles.LAYER);

  /** Writes some files. */
  @FunctionalInterface
  public interface Writing {
    void write() throws IOException;
  }

  private ResultFiles() {}

  /** Everything but {@code run.json}, the longest jobs first. */
  public static List<Writing> of(Results results, Path folder) throws IOException {
    List<Writing> jobs = new ArrayList<>();
    Results.Maps maps = results.maps();
    if (maps != null && !maps.layers().isEmpty()) {
      Files.createDirectories(folder.resolve("maps"));
      jobs.add(() -> MapFiles.writeCells(results, folder));
      for (int i = 0; i < maps.layers().size(); i++) {
        int channel = i;
        jobs.add(() -> MapFiles.writeRaster(results, channel, folder));
      }
    }
    jobs.add(() -> CurveFiles.write(results, folder));
    jobs.add(() -> SourceFiles.write(results.study(), folder));
    jobs.add(() -> BreakdownFiles.write(results, folder));
    jobs.add(() -> RankingFiles.write(results, folder));
    return jobs;
  }
}
