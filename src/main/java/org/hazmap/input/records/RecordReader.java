package org.hazmap.input.records;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.Coordinates;
import org.hazmap.io.Limits;
import org.hazmap.motion.CircularFault;
import org.hazmap.motion.Component;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.hazmap.records.Observed;
import org.hazmap.records.Peaks;
import org.hazmap.records.Recording;
import org.hazmap.records.format.RecordFile;
import org.hazmap.records.format.RecordFiles;
import org.jspecify.annotations.Nullable;

/**
 * Reads one recording: its file, and its earthquake from the row or else from the file's header.
 */
final class RecordReader {
  private static final RecordFile.Heading NO_HEADING =
      new RecordFile.Heading(Double.NaN, Double.NaN, Double.NaN, Double.NaN, null, false);
  private static final Range DISTANCE_KM = Range.of(0, 20_000, "km");
  private static final double DEEPEST_CRUSTAL_KM = 25;
  private static final double DEEPEST_INTERFACE_KM = 60;
  private static final double OTHER_EVENT_KM = 100;

  /** From here on a fault is tens of kilometres long, and its hypocentre a poor stand-in. */
  private static final double GREAT_MAG = 7.5;

  private final ListedRecord listed;
  private final Motion motion;
  private final BranchWalk walk;
  private final Diagnostics diagnostics;
  private final List<Path> files;
  private final RecordFile.Heading heading;
  private final Observed observed;
  private final boolean waveform;

  /** The samples are measured at once and let go, as there may be thousands of records. */
  RecordReader(ListedRecord listed, Motion motion, List<Double> periodsS, BranchWalk walk) {
    this.listed = listed;
    this.motion = motion;
    this.walk = walk;
    diagnostics = walk.inputs().diagnostics();
    Component component = motion.model().traits().component();
    RecordFile file = RecordFiles.read(listed.files(), component, diagnostics);
    files = file.files();
    heading = Objects.requireNonNullElse(file.heading(), NO_HEADING);
    observed = Limits.withinMemory(files.get(0), () -> file.observed(periodsS, component));
    waveform = file.accelerogram() != null;
  }

  String where() {
    return listed.where();
  }

  List<Path> files() {
    return files;
  }

  RecordFile.Heading heading() {
    return heading;
  }

  /** The periods of a spectrum that was given as one. */
  Optional<List<Double>> ownPeriodsS() {
    return waveform ? Optional.empty() : Optional.of(observed.periodsS());
  }

  boolean hasType() {
    return !cell("type").isEmpty();
  }

  Recording recording(String name, LonLat site, @Nullable TectonicType usualType) {
    LonLat epicentre =
        Coordinates.checked(
            number("lon", heading.lon(), Range.ANY),
            number("lat", heading.lat(), Range.ANY),
            where());
    double depthKm = number("depth_km", heading.depthKm(), Range.DEPTH_KM);
    TectonicType type =
        hasType()
            ? cell("type").oneOf(TectonicType.class)
            : usualType != null ? usualType : typeAt(depthKm);
    Magnitude mag =
        new Magnitude(
            number("mag", heading.mj(), Range.above(0, 10, "")),
            cell("mag").isEmpty()
                ? MagnitudeScale.MJ
                : required(cell("mag_type"))
                    .oneOf(List.of(MagnitudeScale.values()), MagnitudeScale::label));
    double epicentralKm = Sphere.distanceKm(site, epicentre);
    double hypocentralKm = Math.hypot(epicentralKm, depthKm);
    double ztorKm = number("ztor_km", depthKm, Range.of(0, depthKm, "km, the focal depth"));
    Recording recording =
        new Recording(
            name,
            listed.files(),
            type,
            mag,
            epicentre,
            depthKm,
            number(
                "xeq_km",
                CircularFault.xeqKm(mag.on(MagnitudeScale.MJ, type), hypocentralKm),
                DISTANCE_KM),
            number("distance_km", Math.hypot(epicentralKm, ztorKm), DISTANCE_KM),
            ztorKm,
            number("rake_deg", 90, Range.of(-180, 360, "degrees")),
            observed);
    doubtPlaces(site, epicentre);
    doubtDistance(mag);
    doubtChannels();
    return recording;
  }

  private static TectonicType typeAt(double depthKm) {
    return depthKm <= DEEPEST_CRUSTAL_KM
        ? TectonicType.CRUSTAL
        : depthKm <= DEEPEST_INTERFACE_KM ? TectonicType.INTERFACE : TectonicType.SLAB;
  }

  private void doubtPlaces(LonLat site, LonLat epicentre) {
    LonLat station = heading.station();
    if (station != null && Sphere.distanceKm(site, station) > ListedRecord.SAME_SITE_KM) {
      warn(
          RecordMessage.STATION_ELSEWHERE.of(
              Sphere.distanceKm(site, station), station.lon(), station.lat()));
    }
    double apartKm = Sphere.distanceKm(epicentre, new LonLat(heading.lon(), heading.lat()));
    if (apartKm > OTHER_EVENT_KM) {
      warn(RecordMessage.EVENT_DIFFERS.of(apartKm));
    }
  }

  private void doubtDistance(Magnitude mag) {
    boolean xeq = motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL;
    String wanted = xeq ? "xeq_km" : "distance_km";
    String other = xeq ? "distance_km" : "xeq_km";
    if (motion.metric() == DistanceMetric.NONE || !cell(wanted).isEmpty()) {
      return;
    }
    if (xeq) {
      diagnostics.warn(CircularFault.WARNING);
    }
    if (!cell(other).isEmpty()) {
      warn(RecordMessage.OTHER_DISTANCE_GIVEN.of(other, motion.modelName(), wanted));
    } else if (mag.value() >= GREAT_MAG) {
      warn(RecordMessage.GREAT_EVENT_AS_POINT.of(mag.value(), wanted));
    }
  }

  private void doubtChannels() {
    Component component = motion.model().traits().component();
    Collection<Peaks> all = observed.peaks().values();
    if (all.stream().allMatch(peaks -> Double.isNaN(peaks.horizontal()))) {
      warn(RecordMessage.NO_HORIZONTAL.of(motion.component()));
    } else if (all.stream()
        .anyMatch(peaks -> Double.isNaN(peaks.ns()) != Double.isNaN(peaks.ew()))) {
      warn(RecordMessage.ONE_HORIZONTAL.of(motion.component()));
    } else if ((component == Component.GMROTI50 || (component == Component.ROTD50 && !waveform))
        && all.stream()
            .anyMatch(peaks -> peaks.horizontal() == Math.sqrt(peaks.ns() * peaks.ew()))) {
      warn(RecordMessage.MEAN_STANDS_IN.of(motion.component()));
    }
  }

  /** Warnings of one kind are counted over the records. */
  void warn(Message warning) {
    diagnostics.warn(warning.code(), warning.at(where()));
  }

  private Value cell(String column) {
    return Value.of(column, new Node.Scalar(where(), listed.cells().apply(column)), walk);
  }

  private double number(String column, double otherwise, Range range) {
    Value cell = cell(column);
    return cell.isEmpty() && range.has(otherwise) ? otherwise : required(cell).number(range);
  }

  private static Value required(Value cell) {
    if (cell.isEmpty()) {
      throw cell.error(RecordMessage.EVENT_VALUE_MISSING.of());
    }
    return cell;
  }
}
