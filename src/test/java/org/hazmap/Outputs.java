package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.Raster;
import org.hazmap.io.raster.Rasters;

/** The result folder of a command. Rows are picked by conditions such as {@code "site=A"}. */
public record Outputs(Path folder, Cli cli) {
  /** The rows of a table that meet all the conditions; there must be some. */
  public List<CSVRecord> rows(String file, String... conditions) {
    List<CSVRecord> rows =
        Csv.read(folder.resolve(file)).stream()
            .filter(row -> Stream.of(conditions).allMatch(condition -> meets(row, condition)))
            .toList();
    assertFalse(rows.isEmpty(), () -> file + " has no row with " + List.of(conditions));
    return rows;
  }

  private static boolean meets(CSVRecord row, String condition) {
    String[] sides = condition.split("=", 2);
    return row.get(sides[0]).equals(sides[1]);
  }

  public double[] column(String file, String column, String... conditions) {
    return rows(file, conditions).stream().mapToDouble(row -> Csv.number(row, column)).toArray();
  }

  /** A value of the only row that meets the conditions. */
  public double number(String file, String column, String... conditions) {
    double[] values = column(file, column, conditions);
    assertEquals(1, values.length, () -> "rows of " + file + " with " + List.of(conditions));
    return values[0];
  }

  /** The mean annual rates of all sources at a site. */
  public double[] curve(String site) {
    return curve(site, "all");
  }

  public double[] curve(String site, String group) {
    return column("curves.csv", "annual_rate", "site=" + site, "group=" + group, "statistic=mean");
  }

  /** A value of a source that has one variant. */
  public double ofSource(String name, String column) {
    return number("sources.csv", column, "source=" + name);
  }

  public Raster raster(String file) {
    return Rasters.read(folder.resolve(file), new Diagnostics());
  }

  public JsonNode json(String file) {
    try {
      return new ObjectMapper().readTree(folder.resolve(file).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts a warning with each of these phrases. */
  public Outputs warned(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(cli.err().contains(phrase), () -> "no '" + phrase + "' in: " + cli.err());
    }
    return this;
  }
}
