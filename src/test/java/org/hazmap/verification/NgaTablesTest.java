package org.hazmap.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Reference;
import org.hazmap.convert.gsim.Gsims;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The NGA and BC Hydro models against OpenQuake's verification tables, found by its names. */
class NgaTablesTest {
  @TempDir private Path folder;

  /** The tables of 2008 are printed to three or four digits. */
  @ParameterizedTest
  @CsvSource({
    "abrahamson_2014, 160, 5e-4",
    "boore_2014, 160, 5e-4",
    "campbell_bozorgnia_2014, 160, 5e-4",
    "chiou_youngs_2014, 160, 5e-4",
    "boore_atkinson_2008, 150, 5e-3",
    "chiou_youngs_2008, 150, 5e-4",
    "bchydro_2016, 160, 5e-4",
    "parker_2020, 176, 5e-4",
    "abrahamson_gulerce_2020, 160, 5e-4",
    "kuehn_2020, 160, 5e-4"
  })
  void meetsItsTable(String file, int rows, double tolerance) throws IOException {
    List<String> lines =
        Files.readAllLines(Reference.path("checks/ground-motion/" + file + ".csv"));
    assertEquals(rows, lines.size() - 1);
    assertMeets(lines, tolerance);
  }

  /** A strong motion from each table, in g, so that every model is checked without the tables. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AbrahamsonEtAl2014|--mag 7 --rake 90 --dip 45 --ztor 1 --width 10 --rrup 1 --rjb 0.8 --rx 10 --ry0 10 --vs30 300 --z1 48 --vs30-measured|SA(0.3)|1.342148|
          AbrahamsonEtAl2014RegJPN|--mag 6.75 --rake 0 --dip 45 --ztor 1 --width 10 --rrup 10 --rjb 9 --rx -10 --ry0 50 --vs30 810 --z1 48 --vs30-measured|SA(0.5)|0.2469973|0.784722
          BooreEtAl2014|--mag 7 --rake 90 --rjb 0 --vs30 400|SA(0.7)|0.791353|0.6706
          BooreEtAl2014LowQJapanBasin|--mag 8 --rake -90 --rjb 20 --vs30 250 --z1 900|SA(0.8)|0.379555|0.6451
          CampbellBozorgnia2014|--mag 7 --rake 0 --dip 60 --ztor 20 --width 19.45 --depth 20.01 --rrup 20.03 --rjb 0 --rx 0.01 --vs30 300 --z2p5 4|SA(0.2)|0.6621957|0.527421
          CampbellBozorgnia2014LowQJapanSite|--mag 8 --rake 90 --dip 60 --ztor 0 --width 59.43 --depth 0.03 --rrup 0.28 --rjb 0 --rx 0.02 --vs30 300 --z2p5 4|SA(5.0)|0.2528311|0.693428
          ChiouYoungs2014|--mag 5.5 --rake 90 --dip 30 --ztor 5 --rrup 5 --rjb 4 --rx 4 --vs30 150 --z1 150 --vs30-measured|SA(0.5)|0.6696707|0.562244
          ChiouYoungs2014Japan|--mag 7 --rake 90 --dip 45 --ztor 5 --rrup 10 --rjb 0 --rx 5 --vs30 300 --z1 500 --vs30-measured|PGA|0.7393238|
          BooreAtkinson2008|--mag 7 --rake 0 --rjb 0 --vs30 525|SA(0.3)|1.16|0.608
          ChiouYoungs2008|--mag 8 --rake 0 --dip 60 --ztor 0 --rrup 10 --rjb 10 --rx 10 --vs30 180 --z1 1000|SA(1.5)|0.784|0.5998
          AbrahamsonEtAl2015SInterHigh|--mag 8 --rrup 1 --vs30 360 --backarc|SA(0.4)|2.164873|0.74
          AbrahamsonEtAl2015SSlab|--mag 8 --depth 135 --rhypo 5 --vs30 570|SA(0.3)|14.20672|0.74
          ParkerEtAl2020SInter|--mag 8 --rrup 180.34 --vs30 250|SA(0.1)|0.06043085|
          ParkerEtAl2020SSlabJapanPac|--mag 7.6 --depth 70 --rrup 456 --vs30 678 --z2p5 0.05|SA(0.2)|0.02766467|
          AbrahamsonGulerce2020SInter|--mag 9 --ztor 5 --rrup 250 --vs30 150|SA(0.2)|0.1546078|0.677843
          AbrahamsonGulerce2020SSlabJapan|--mag 9 --ztor 20 --rrup 50 --vs30 300 --z2p5 0.5|SA(0.3)|0.9937637|0.589053
          KuehnEtAl2020SInterJapan|--mag 9 --ztor 60 --rrup 200 --vs30 400 --z2p5 3|SA(0.75)|0.290237|
          KuehnEtAl2020SSlab|--mag 9 --ztor 80 --rrup 200 --vs30 400|SA(0.075)|0.3440262|
          """)
  void meetsAPublishedValue(
      String name, String options, String measure, double median, Double sigmaLn) {
    Stream<String> head =
        Stream.of("gmm", Gsims.find(name).orElseThrow().entry().toString(), "--measure", measure);
    CSVRecord row =
        Csv.parse(
                Cli.run(Stream.concat(head, Stream.of(options.split(" "))).toArray())
                    .succeeded()
                    .out())
            .get(0);
    ByHand.assertClose(
        980.665 * median, Csv.number(row, "median"), name.endsWith("2008") ? 5e-3 : 5e-4, name);
    if (sigmaLn != null) {
      ByHand.assertClose(sigmaLn, Csv.number(row, "sigma_ln"), 5e-4, name);
    }
  }

  /** The first column holds OpenQuake's name for the model. */
  private void assertMeets(List<String> lines, double tolerance) throws IOException {
    Map<String, List<String>> byName =
        lines.stream()
            .skip(1)
            .collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf(','))));
    for (Map.Entry<String, List<String>> rows : byName.entrySet()) {
      Path cases =
          Files.write(
              folder.resolve("cases.csv"),
              Stream.concat(Stream.of(lines.get(0)), rows.getValue().stream()).toList());
      String entry = Gsims.find(rows.getKey()).orElseThrow().entry().toString();
      List<CSVRecord> found = Csv.parse(Cli.run("gmm", entry, "--cases", cases).succeeded().out());
      List<CSVRecord> expected = Csv.read(cases);
      assertEquals(expected.size(), found.size());
      for (int i = 0; i < found.size(); i++) {
        CSVRecord row = expected.get(i);
        // Japan's table takes a Z1.0 of 0 as it stands, unlike the other; OpenQuake allows 1% for
        // it.
        boolean zeroDepth =
            rows.getKey().equals("ChiouYoungs2014Japan") && row.get("z1_m").equals("0");
        for (String column : List.of("median", "sigma_ln")) {
          double unit = column.equals("median") && row.get("unit").equals("g") ? 980.665 : 1;
          if (!row.get(column).isEmpty()) {
            ByHand.assertClose(
                unit * Csv.number(row, column),
                Csv.number(found.get(i), column),
                zeroDepth ? 0.01 : tolerance,
                row.toString());
          }
        }
      }
    }
  }
}
