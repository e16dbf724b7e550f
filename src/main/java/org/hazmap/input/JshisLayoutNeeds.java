package org.hazmap.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.PlaceValues;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.study.GroundModel;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.JshisColumn;
import org.hazmap.study.MapPlan;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What a model must ask for to fill the columns of J-SHIS's map files. */
final class JshisLayoutNeeds {
  private JshisLayoutNeeds() {}

  /** The remedy for each thing that is lacking. */
  static List<Message> lacking(
      MapPlan map, List<GroundModel> grounds, List<GroundMotionModel> models) {
    List<Message> lacking = new ArrayList<>();
    if (map.mesh() == null) {
      lacking.add(ModelMessage.LAYOUT_NEEDS_MESH.of());
    }
    double years = map.plans().window().years();
    List<JshisColumn> columns = JshisColumn.within(years);
    if (columns.isEmpty()) {
      lacking.add(ModelMessage.LAYOUT_NEEDS_WINDOW.of(years));
    } else if (!columns.stream().allMatch(column -> maps(map.plans().hazard(), column))) {
      double[] thresholds = JshisColumn.thresholds(years);
      lacking.add(
          ModelMessage.LAYOUT_NEEDS_MAPS.of(
              listed(JshisColumn.probabilities(years))
                  + (thresholds.length == 0
                      ? ""
                      : " and thresholds: {IJMA: " + listed(thresholds) + "}")));
    }
    if (grounds.size() != 1 || grounds.get(0).amplification().equals(PlaceValues.NONE)) {
      lacking.add(ModelMessage.LAYOUT_NEEDS_AMPLIFICATION.of());
    }
    models.stream()
        .filter(model -> !model.takesAmplification(Measure.PGV))
        .map(model -> model.traits().name())
        .distinct()
        .forEach(name -> lacking.add(ModelMessage.LAYOUT_NEEDS_BEDROCK.of(name)));
    return lacking;
  }

  private static boolean maps(@Nullable HazardPlan hazard, JshisColumn column) {
    return hazard != null
        && hazard.scales().stream()
            .filter(scale -> scale.measure().equals(column.measure()))
            .anyMatch(
                scale ->
                    column.isChance()
                        ? scale.thresholds().contains(column.threshold())
                        : hazard.targets().stream().anyMatch(column::isAt));
  }

  private static String listed(double[] values) {
    return DoubleStream.of(values)
        .mapToObj(Numbers::format)
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
