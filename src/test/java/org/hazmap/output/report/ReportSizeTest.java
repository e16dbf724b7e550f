package org.hazmap.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.input.ModelReader;
import org.hazmap.motion.Measure;
import org.hazmap.output.BareModel;
import org.hazmap.output.style.Look;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.results.MapLayer;
import org.hazmap.results.MapValues;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportSizeTest {
  @TempDir Path folder;

  /** A strip of land in a box of sea, on ground so rough that no cell tells of its neighbour. */
  private record RoughMap(Grid grid, int landColumns) implements MapValues {
    @Override
    public RasterRows rows(int channel) {
      SplittableRandom random = new SplittableRandom(channel);
      return (row, values) -> {
        Arrays.fill(values, Float.NaN);
        for (int i = 0; i < landColumns; i++) {
          values[row / 2 + i] = (float) random.nextDouble(30, 90);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "4, 4"})
  void aNationalMapStaysUnderTenMegabytesAndIsWholeAtOneKilometre(int cellsPerKm, int stride)
      throws IOException {
    Grid grid =
        new Grid(
            128,
            46,
            1.0 / 80 / cellsPerKm,
            1.0 / 120 / cellsPerKm,
            1440 * cellsPerKm,
            1920 * cellsPerKm);
    RoughMap values = new RoughMap(grid, 195 * cellsPerKm);
    Quantity pgv = new Quantity("PGV", Measure.PGV, "cm/s", 1, List.of(), List.of(), List.of());
    MapLayer layer =
        new MapLayer(
            "m",
            MapLayer.Kind.LEVEL,
            pgv,
            "mean",
            "all",
            null,
            new Target(1e-3, Double.NaN),
            Double.NaN);
    Results.Maps maps =
        new Results.Maps(
            Collections.nCopies(6, layer),
            List.of(),
            values,
            (long) grid.rows() * values.landColumns(),
            Results.SelfCheck.NONE);
    Study study = ModelReader.read(Files.writeString(folder.resolve("model.yaml"), BareModel.YAML));
    Report.write(
        new Look(
            new Results(
                study,
                "1",
                false,
                List.of(),
                List.of(),
                maps,
                List.of(),
                List.of(),
                MagnitudeScale.MW,
                "",
                List.of())),
        folder);

    Path page = folder.resolve(Report.FILE);
    assertTrue(Files.size(page) < 6e6, "which leaves room for the sites");
    String html = Files.readString(page);
    JsonNode data = new ObjectMapper().readTree(html.substring(html.indexOf("{\"words\"")));
    assertEquals(stride, data.at("/maps/5/stride").asInt());
  }
}
