package org.hazmap.input.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.displacement.DisplacementSettings.SourceLength;
import org.hazmap.displacement.models.Normalise;
import org.hazmap.displacement.models.Petersen2011;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.displacement.models.Takao2013.Amplitude;
import org.hazmap.displacement.models.Takao2013.Occurrence;
import org.hazmap.displacement.models.Youngs2003;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.TreeReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.tree.Branches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplacementReaderTest {
  private final Diagnostics diagnostics = new Diagnostics();

  /** The settings on each branch that the keys use. */
  private List<DisplacementSettings> read(String keys) {
    ModelFiles inputs = new ModelFiles(Path.of("."), path -> path, diagnostics);
    Value tree =
        Value.of(
            "logic_tree",
            YamlFile.parse("s: {a: 0.5, b: 0.5}", "model.yaml"),
            BranchWalk.none(inputs));
    Node node = YamlFile.parse("{" + keys + "}", "model.yaml");
    var outcomes =
        BranchWalk.explore(
            inputs,
            TreeReader.read(tree, Map.of(), true),
            Branches.NONE,
            "model.yaml",
            walk ->
                Optional.of(
                    DisplacementReader.settings(
                        Value.of("displacement", node, walk).section(DisplacementReader.KEYS))));
    diagnostics.failOnErrors();
    return outcomes.stream().map(BranchWalk.Outcome::value).toList();
  }

  @Test
  void theDefaultsAreTakaos() {
    var model = new Takao2013(Normalise.AD, 500, Occurrence.OF_2013, Amplitude.OF_2013);
    assertEquals(
        List.of(new DisplacementSettings(model, 50, SourceLength.RUPTURE, 0.1, 100)), read(""));
    assertEquals(List.of(), diagnostics.warnings());
    assertEquals(
        "Mw 5.5 to 7.4 on the fault; Mw 5.8 to 7.4 and up to 20 km off it",
        read("").get(0).rangeText().toString());
  }

  @Test
  void aSmallerCellTakesThe2014Fit() {
    assertEquals(
        new Takao2013(Normalise.AD, 100, Occurrence.OF_2014, Amplitude.OF_2016_2),
        read("cell_m: 100, amplitude: 2016-2").get(0).model());
  }

  @Test
  void eachBranchTakesTheOptionsOfItsOwnModel() {
    var branches =
        read(
            "model: {by: s, a: youngs2003, b: petersen2011}, cell_m: {by: s, a: 500, b: 25},"
                + " normalise: MD, data_set: great_basin, style: all, event_term: true, percentile:"
                + " 95, shape: elliptical, max_distance_km: 3");
    assertEquals(
        List.of(
            new Youngs2003(
                Normalise.MD,
                Youngs2003.DataSet.GREAT_BASIN,
                Youngs2003.Style.ALL,
                true,
                Youngs2003.Percentile.P95),
            new Petersen2011(Petersen2011.Shape.ELLIPTICAL, 25)),
        branches.stream().map(DisplacementSettings::model).toList());
    assertEquals(
        List.of(true, false), branches.stream().map(DisplacementSettings::needsDipSide).toList());
    assertEquals(3, branches.get(1).maxDistanceKm());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell_m: 200 | cell_m is 200, but takao2013 was fitted only for cells of 50, 100, 250, 500 m
          cell_m: 100, occurrence: 2013 | with occurrence 2013 was fitted only for cells of 500 m
          model: youngs2003, cell_m: 100 | youngs2003 was fitted only for cells of 500 m
          model: petersen2011 | cell_m is 500 by default
          normalise: MD, amplitude: 2016-1 | fitted to the average slip only
          shape: quadratic | shape is an option of petersen2011, not of takao2013
          model: takao2031 | takao2013
          step_km: 0 | step_km is 0
          """)
  void badOptionsAreRefused(String keys, String expected) {
    List<String> messages =
        Message.texts(assertThrows(InputException.class, () -> read(keys)).messages());
    assertEquals(1, messages.size(), messages::toString);
    assertTrue(
        messages.get(0).startsWith("model.yaml:1") && messages.get(0).contains(expected),
        messages::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source_length: magnitude | unconfirmed
          model: youngs2003, data_set: cordillera | unconfirmed
          model: moss2011 | no distributed faulting
          model: petersen2011, cell_m: 100 | beyond 100 km are left out
          """)
  void limitsAreWarnedOf(String keys, String expected) {
    read(keys);
    assertEquals(1, diagnostics.warnings().size());
    assertTrue(
        diagnostics.warnings().get(0).toString().contains(expected),
        diagnostics.warnings()::toString);
  }
}
