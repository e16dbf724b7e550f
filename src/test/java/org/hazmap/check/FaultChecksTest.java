package org.hazmap.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultChecksTest {
  /** Due north, and 55.6 km long. */
  private static final String NORTH = "LINESTRING (140 35, 140 35.5)";

  private static FaultShape fault(String wkt, Map<Stated, Double> stated) {
    return new FaultShape("f", "f.shp", ZoneChecksTest.wkt(wkt), stated);
  }

  private static String outcome(FaultShape... faults) {
    return FaultChecks.check(List.of(faults)).stream()
        .map(finding -> finding.kind().label() + (finding.stopsRun() ? " stops" : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "LENGTH_KM,60,''",
    "LENGTH_KM,90,length",
    "LENGTH_KM,30,length",
    "LENGTH_KM,55600,implausible stops length",
    "DIP,120,implausible stops",
    "DIP,0,implausible stops",
    "DIP,0.78,implausible",
    "BOTTOM_KM,18000,implausible stops",
    "TOP_KM,-3,implausible stops",
    "DIP_DIR,270,''",
    "DIP_DIR,45,''",
    "DIP_DIR,350,dip_direction",
    "DIP_DIR,180,dip_direction stops"
  })
  void statedValues(Stated key, double value, String expected) {
    assertEquals(expected, outcome(fault(NORTH, Map.of(key, value))));
  }

  @Test
  void valuesAreJudgedTogether() {
    assertEquals("", outcome(fault(NORTH, Map.of(Stated.DIP, 90.0, Stated.DIP_DIR, 0.0))));
    assertEquals(
        "implausible stops",
        outcome(fault(NORTH, Map.of(Stated.TOP_KM, 18.0, Stated.BOTTOM_KM, 3.0))));
    assertEquals(
        "",
        outcome(
            fault(
                "MULTILINESTRING ((140 35, 140 35.1), (140 35.4, 140 35.5))",
                Map.of(Stated.LENGTH_KM, 56.0))));
  }

  @Test
  void traces() {
    assertEquals("zero_length stops", outcome(fault("LINESTRING (140 35, 140 35)", Map.of())));
    Finding crossing =
        FaultChecks.check(List.of(fault("LINESTRING (140 35, 141 36, 141 35, 140 36)", Map.of())))
            .get(0);
    assertEquals(FindingKind.SELF_CROSSING, crossing.kind());
    assertEquals(ZoneChecksTest.wkt("POINT (140.5 35.5)"), crossing.place());
    assertEquals(
        "", outcome(fault(NORTH, Map.of()), fault("LINESTRING (140.01 35, 140 35.5)", Map.of())));
  }

  @Test
  void sharedTracesWarnOnceASet() {
    Diagnostics diagnostics = new Diagnostics();
    Findings.report(
        FaultChecks.check(
            List.of(
                fault(NORTH, Map.of()),
                fault(NORTH, Map.of()),
                fault("LINESTRING (140 35.5, 140.00001 35.2, 140 35)", Map.of()))),
        diagnostics);
    diagnostics.failOnErrors();
    assertEquals(1, diagnostics.warnings().size());
    assertTrue(diagnostics.warnings().get(0).toString().contains("and 1 more"));
  }
}
