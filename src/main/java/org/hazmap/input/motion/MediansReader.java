package org.hazmap.input.motion;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.input.yaml.Amplitudes;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.Table;
import org.hazmap.motion.Component;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Ordinates;
import org.hazmap.motion.models.MedianGrid;
import org.hazmap.motion.models.SpectrumModel;
import org.hazmap.motion.models.TableModel;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.records.Accelerogram;
import org.hazmap.records.Channel;
import org.hazmap.records.SimulatedMedians;
import org.hazmap.records.format.RecordFiles;
import org.hazmap.text.Unit;

/** Reads a user's own medians: the models {@code table} and {@code spectrum}. */
final class MediansReader {
  static final List<String> TABLE_KEYS =
      List.of("file", "mag_type", "distance", "unit", "component");
  static final List<String> SPECTRUM_KEYS = List.of("file", "medians", "unit", "component");

  private MediansReader() {}

  static SpectrumModel spectrum(Section section) {
    Component component = component(section);
    double toCmS2 = toCmS2(section);
    if (section.get("file").isPresent() == section.get("medians").isPresent()) {
      throw section.error(MotionMessage.SPECTRUM_ONCE.of());
    }
    Value source = section.get("file").orElseGet(() -> section.require("medians"));
    if (section.get("file").isPresent() && namesWaveforms(source)) {
      return simulated(section, source, component);
    }
    Map<Measure, Double> medians = OrdinatesReader.medians(source, Unit.acceleration(toCmS2));
    doubt(medians, toCmS2, source);
    medians.replaceAll((measure, median) -> inEngineUnits(median, measure, toCmS2, source.where()));
    return new SpectrumModel(Ordinates.of(medians), component);
  }

  /** Semicolons part the channels of a recording, unless they are in one file's name. */
  private static List<Path> channels(Value item) {
    Optional<Path> whole = new Diagnostics().attempt(item::file);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    return RecordFiles.names(item.text()).stream()
        .map(name -> Value.of(item.key(), new Node.Scalar(item.where(), name), item.walk()).file())
        .toList();
  }

  private static boolean namesWaveforms(Value value) {
    if (value.isMapping() || value.isNumber()) {
      return false;
    }
    if (value.isList()) {
      return !value.list().isEmpty();
    }
    Path file = channels(value).get(0);
    return value
        .inputs()
        .once(
            List.of(RecordFiles.class, file),
            () -> RecordFiles.isAccelerogram(file, value.diagnostics()));
  }

  private static SpectrumModel simulated(Section section, Value files, Component stated) {
    if (toCmS2(section) != 1) {
      throw section.require("unit").error(RecordMessage.WAVEFORM_UNIT.of());
    }
    Component component =
        stated == Component.UNSTATED
            ? section.assumed(
                "component", value -> stated, Component.GEOMETRIC_MEAN, "geometric_mean")
            : stated;
    if (component == Component.GMROTI50) {
      files
          .diagnostics()
          .warn(RecordMessage.MEAN_STANDS_IN.of(component.words()).at(files.where()));
    }
    List<List<Path>> recordings = files.list().stream().map(MediansReader::channels).toList();
    SimulatedMedians medians =
        files
            .inputs()
            .once(
                List.of(SimulatedMedians.class, recordings, component),
                () ->
                    new SimulatedMedians(
                        recordings.stream().map(each -> waveform(each, component, files)).toList(),
                        component));
    if (medians.refusal(Measure.PGA).isEmpty()) {
      doubt(Map.of(Measure.PGA, Math.exp(medians.ln(Measure.PGA))), 1, files);
    }
    return new SpectrumModel(medians, component);
  }

  private static Accelerogram waveform(List<Path> channels, Component component, Value files) {
    Accelerogram waveform =
        RecordFiles.read(channels, component, files.diagnostics()).accelerogram();
    if (waveform == null) {
      throw files.error(RecordMessage.WAVEFORMS_AND_SPECTRA.of());
    }
    if (waveform.channels().contains(Channel.NS) != waveform.channels().contains(Channel.EW)) {
      files
          .diagnostics()
          .warn(RecordMessage.ONE_HORIZONTAL.of(component.words()).at(channels.get(0)));
    }
    return waveform;
  }

  static TableModel table(Section section) {
    Component component = component(section);
    double toCmS2 = toCmS2(section);
    Supplier<MagnitudeScale> scale =
        () ->
            section
                .require("mag_type")
                .oneOf(List.of(MagnitudeScale.values()), MagnitudeScale::label);
    Supplier<DistanceMetric> metric = () -> MotionModels.metric(section.require("distance"));
    // Each is tried once beforehand, so that the faults of all three are reported together.
    section.diagnostics().attempt(scale);
    section.diagnostics().attempt(metric);
    return new TableModel(
        grids(section.require("file"), toCmS2), scale.get(), metric.get(), component);
  }

  private static void doubt(Map<Measure, Double> medians, double toCmS2, Value source) {
    for (boolean acceleration : new boolean[] {true, false}) {
      medians.entrySet().stream()
          .filter(median -> median.getKey().isAcceleration() == acceleration)
          .max(Map.Entry.comparingByValue())
          .ifPresent(
              most ->
                  Amplitudes.doubt(
                      most.getValue(),
                      toCmS2,
                      most.getKey(),
                      "the median",
                      source.where(),
                      source.diagnostics()));
    }
  }

  private static Component component(Section section) {
    return section.read("component", value -> value.oneOf(Component.class), Component.UNSTATED);
  }

  private static double toCmS2(Section section) {
    return section
            .read("unit", value -> value.oneOf(List.of("cm/s2", "g"), word -> word), "cm/s2")
            .equals("g")
        ? Measure.G_CM_S2
        : 1;
  }

  private static double inEngineUnits(double median, Measure measure, double toCmS2, String where) {
    if (measure.equals(Measure.IJMA)) {
      throw new InputException(where, MotionMessage.INTENSITY_AS_MEDIAN.of());
    }
    return measure.isAcceleration() ? median * toCmS2 : median;
  }

  private static Map<Measure, MedianGrid> grids(Value file, double toCmS2) {
    Table table = MotionCsv.read(file);
    Map<Measure, Double> greatest = new HashMap<>();
    int mag = table.require("mag");
    int distance = table.require("distance_km");
    int median =
        table.column(Unit.acceleration(toCmS2), "median").orElseGet(() -> table.require("median"));
    OptionalInt sigma = table.column("sigma_ln", "sigma");
    MotionCsv.requirePeriodColumn(table);
    if (table.column("unit").isPresent()) {
      throw new InputException(table.file().toString(), MotionMessage.UNIT_COLUMN.of());
    }
    Map<Measure, Map<List<Double>, MedianGrid.Cell>> cells = new LinkedHashMap<>();
    MotionCsv.forEachRow(
        table,
        row -> {
          Measure measure = MotionCsv.measure(table, row);
          var cell =
              new MedianGrid.Cell(
                  MotionCsv.number(table, row, mag, Range.MAGNITUDE),
                  MotionCsv.number(table, row, distance, Range.of(0, 20_000, "km")),
                  inEngineUnits(
                      MotionCsv.ordinate(table, row, median, measure, Range.POSITIVE),
                      measure,
                      toCmS2,
                      row.where()),
                  sigma.isPresent()
                      ? MotionCsv.number(table, row, sigma.getAsInt(), SigmaReader.SIGMA_LN)
                      : Double.NaN);
          greatest.merge(measure, row.number(median), Math::max);
          if (cells
                  .computeIfAbsent(measure, m -> new HashMap<>())
                  .put(List.of(cell.mag(), cell.distanceKm()), cell)
              != null) {
            throw new InputException(row.where(), MotionMessage.MEDIAN_REPEATED.of());
          }
        });
    requireWhole(cells, table.file().toString());
    doubt(greatest, toCmS2, file);
    Map<Measure, MedianGrid> grids = new LinkedHashMap<>();
    cells.forEach(
        (measure, grid) -> grids.put(measure, new MedianGrid(List.copyOf(grid.values()))));
    return grids;
  }

  private static void requireWhole(
      Map<Measure, Map<List<Double>, MedianGrid.Cell>> cells, String where) {
    List<MedianGrid.Cell> all =
        cells.values().stream().flatMap(grid -> grid.values().stream()).toList();
    List<Double> mags = all.stream().map(MedianGrid.Cell::mag).distinct().sorted().toList();
    List<Double> distances =
        all.stream().map(MedianGrid.Cell::distanceKm).distinct().sorted().toList();
    if (mags.size() < 2 || distances.size() < 2) {
      throw new InputException(where, MotionMessage.MEDIANS_TOO_FEW.of());
    }
    cells.forEach(
        (measure, grid) -> {
          for (double mag : mags) {
            for (double km : distances) {
              if (!grid.containsKey(List.of(mag, km))) {
                throw new InputException(
                    where, MotionMessage.MEDIAN_MISSING.of(measure.label(), mag, km));
              }
            }
          }
        });
  }
}
