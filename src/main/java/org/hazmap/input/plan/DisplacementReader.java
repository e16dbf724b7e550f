package org.hazmap.input.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.displacement.DisplacementModel;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.displacement.DisplacementSettings.SourceLength;
import org.hazmap.displacement.models.MossRoss2011;
import org.hazmap.displacement.models.Normalise;
import org.hazmap.displacement.models.Petersen2011;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.displacement.models.Takao2013.Amplitude;
import org.hazmap.displacement.models.Takao2013.Occurrence;
import org.hazmap.displacement.models.Youngs2003;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.text.Numbers;

/** Reads the keys of {@code displacement} that choose the model and its options. */
public final class DisplacementReader {
  public static final List<String> KEYS =
      List.of(
          "model",
          "normalise",
          "cell_m",
          "on_fault_m",
          "source_length",
          "step_km",
          "max_distance_km",
          "occurrence",
          "amplitude",
          "data_set",
          "style",
          "event_term",
          "percentile",
          "shape",
          "levels_m",
          "annual_rates",
          "probabilities",
          "return_periods",
          "thresholds_m",
          "fractiles",
          "years",
          "start");

  private static final double DEFAULT_CELL_M = 500;

  /** A model, with those of its keys that some other model lacks. */
  private record Kind(
      String name, List<String> options, Function<Section, DisplacementModel> reader) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              Takao2013.NAME,
              List.of("normalise", "occurrence", "amplitude", "max_distance_km"),
              DisplacementReader::takao),
          new Kind(
              Youngs2003.NAME,
              List.of(
                  "normalise", "data_set", "style", "event_term", "percentile", "max_distance_km"),
              DisplacementReader::youngs),
          new Kind(MossRoss2011.NAME, List.of("normalise"), DisplacementReader::mossRoss),
          new Kind(
              Petersen2011.NAME,
              List.of("shape", "max_distance_km"),
              DisplacementReader::petersen));

  private DisplacementReader() {}

  /** The settings on the branches that the section is being read for. */
  public static DisplacementSettings settings(Section displacement) {
    Kind kind =
        displacement
            .get("model")
            .map(value -> value.oneOf(KINDS, Kind::name))
            .orElseGet(
                () ->
                    displacement.assumed(
                        "model", value -> KINDS.get(0), KINDS.get(0), Takao2013.NAME));
    boolean modelVaries = displacement.written().get("model") instanceof Node.Mapping;
    if (!modelVaries) {
      refuseOtherOptions(displacement, kind);
    }
    double onFaultM =
        displacement.assumed(
            "on_fault_m", Range.of(0, 5000, "m").usually(1, 5000, ModelMessage.IN_KM), 50);
    double stepKm = displacement.number("step_km", Range.of(0.01, 10, "km"), 0.1);
    SourceLength length = option(displacement, "source_length", SourceLength.RUPTURE);
    if (length == SourceLength.MAGNITUDE) {
      warn(displacement, ModelMessage.SOURCE_LENGTH_UNCONFIRMED.of());
    }
    DisplacementModel model = kind.reader().apply(displacement);
    double reachKm =
        kind.options().contains("max_distance_km")
            ? displacement.assumed(
                "max_distance_km", Range.above(0, 1000, "km"), model.defaultReachKm())
            : model.defaultReachKm();
    return new DisplacementSettings(model, onFaultM, length, stepKm, reachKm);
  }

  private static void refuseOtherOptions(Section section, Kind kind) {
    for (String key : section.written().keySet()) {
      List<String> owners =
          KINDS.stream().filter(other -> other.options().contains(key)).map(Kind::name).toList();
      if (!owners.isEmpty() && !owners.contains(kind.name())) {
        Message problem =
            ModelMessage.OPTION_OF_OTHER_MODEL.of(String.join(", ", owners), kind.name());
        section.get(key).ifPresent(value -> section.diagnostics().error(value.error(problem)));
      }
    }
  }

  private static DisplacementModel takao(Section section) {
    Normalise normalise = option(section, "normalise", Normalise.AD);
    Amplitude amplitude =
        section.read("amplitude", value -> amplitude(value, normalise), Amplitude.OF_2013);
    double anyCellM = cellM(section, Takao2013.NAME, Occurrence.OF_2014.cellsM());
    Occurrence occurrence =
        section.read(
            "occurrence",
            value -> value.oneOf(List.of(Occurrence.values()), DisplacementReader::year),
            anyCellM == DEFAULT_CELL_M ? Occurrence.OF_2013 : Occurrence.OF_2014);
    double cellM =
        cellM(
            section, Takao2013.NAME + " with occurrence " + year(occurrence), occurrence.cellsM());
    return new Takao2013(normalise, cellM, occurrence, amplitude);
  }

  private static Amplitude amplitude(Value value, Normalise normalise) {
    Amplitude amplitude = value.oneOf(List.of(Amplitude.values()), DisplacementReader::year);
    if (normalise == Normalise.MD && amplitude != Amplitude.OF_2013) {
      throw value.error(ModelMessage.AMPLITUDE_NEEDS_AD.of(year(amplitude)));
    }
    return amplitude;
  }

  /** A fit's name as users write it, such as 2016-2. */
  private static String year(Enum<?> fit) {
    return fit.name().replace("OF_", "").replace('_', '-');
  }

  private static DisplacementModel youngs(Section section) {
    Youngs2003.DataSet dataSet = option(section, "data_set", Youngs2003.DataSet.WORLD);
    if (dataSet == Youngs2003.DataSet.CORDILLERA) {
      warn(section, ModelMessage.CORDILLERA_UNCONFIRMED.of());
    }
    Youngs2003 model =
        new Youngs2003(
            option(section, "normalise", Normalise.AD),
            dataSet,
            option(section, "style", Youngs2003.Style.NORMAL),
            section.read("event_term", Value::flag, false),
            section.read(
                "percentile",
                value ->
                    value.oneOf(
                        List.of(Youngs2003.Percentile.values()), p -> p.name().substring(1)),
                Youngs2003.Percentile.P85));
    cellM(section, Youngs2003.NAME, List.of(Youngs2003.CELL_M));
    return model;
  }

  private static DisplacementModel mossRoss(Section section) {
    warn(section, ModelMessage.NO_DISTRIBUTED_FAULTING.of(MossRoss2011.NAME));
    return new MossRoss2011(
        option(section, "normalise", Normalise.AD),
        section.number("cell_m", Range.POSITIVE, DEFAULT_CELL_M));
  }

  private static DisplacementModel petersen(Section section) {
    Petersen2011 model =
        new Petersen2011(
            option(section, "shape", Petersen2011.Shape.BILINEAR),
            cellM(section, Petersen2011.NAME, Petersen2011.CELLS_M));
    if (section.get("max_distance_km").isEmpty()) {
      warn(
          section,
          ModelMessage.DISPLACEMENT_REACH_MATTERS.of(Petersen2011.NAME, model.defaultReachKm()));
    }
    return model;
  }

  /** The cell size, which must be one that the model was fitted for. */
  private static double cellM(Section section, String model, List<Double> fitted) {
    Optional<Value> given = section.get("cell_m");
    double cellM =
        given
            .map(value -> value.number(Range.POSITIVE))
            .orElseGet(() -> section.assumed("cell_m", Range.POSITIVE, DEFAULT_CELL_M));
    if (fitted.contains(cellM)) {
      return cellM;
    }
    throw new InputException(
        given.map(Value::where).orElse(section.where()),
        ModelMessage.CELL_SIZE_UNFITTED.of(
            cellM,
            given.isPresent() ? "" : ModelMessage.BY_DEFAULT.of(),
            model,
            String.join(", ", fitted.stream().map(Numbers::format).toList())));
  }

  private static <E extends Enum<E>> E option(Section section, String key, E byDefault) {
    return section.assumed(
        key,
        value -> value.oneOf(byDefault.getDeclaringClass()),
        byDefault,
        Value.fold(byDefault.name()));
  }

  private static void warn(Section section, Message message) {
    section.diagnostics().warn(message.at("displacement"));
  }
}
