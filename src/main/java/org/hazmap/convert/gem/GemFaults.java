package org.hazmap.convert.gem;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Unsupported;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.Shapes;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.io.vector.Layer;
import org.hazmap.text.Compass;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;

/** Turns a layer of the GEM Global Active Faults Database (Styron and Pagani 2020) into a model. */
public final class GemFaults {
  private static final String SLIP = "net_slip_rate";
  private static final String DIP = "average_dip";
  private static final double LEAST_ACROSS_DEG = 5;
  private static final double TOP_KM = 3;
  private static final double BOTTOM_KM = 18;

  private final ModelDraft draft;

  /** What the layer does not give is NaN, and left to the entry's defaults. */
  private record Fault(
      String name,
      Geometry trace,
      double dipDeg,
      double dipDirDeg,
      double rakeDeg,
      double slipMmPerYear,
      double topKm,
      double bottomKm) {}

  public GemFaults(ModelDraft draft) {
    this.draft = draft;
  }

  public ObjectNode model(Layer layer) {
    GemTuples tuples = new GemTuples(layer, List.of(SLIP, DIP, "average_rake"));
    if (tuples.field(SLIP).isEmpty()) {
      throw new InputException(layer.file().toString(), ConvertMessage.NOT_GEM_LAYER.of());
    }
    ConversionNotes notes = draft.notes();
    notes.add(
        ConvertMessage.GEM_TUPLES.of(
            tuples.preferredLast() ? "(min, max, preferred)" : "(preferred, min, max)"));
    List<Fault> faults = new ArrayList<>();
    Diagnostics diagnostics = new Diagnostics();
    for (Feature feature : layer.features()) {
      String name =
          feature
              .name()
              .or(() -> tuples.text(feature, "catalog_id"))
              .orElse("fault " + feature.number());
      try {
        diagnostics.check(() -> faults.add(fault(feature, name, tuples)));
      } catch (Unsupported reason) {
        notes.add(name, reason.note());
      }
    }
    diagnostics.failOnErrors();
    if (faults.isEmpty()) {
      throw new InputException(layer.file().toString(), ConvertMessage.GEM_NO_FAULT.of());
    }
    notes.add(ConvertMessage.GEM_ASSUMPTIONS.of());
    ObjectNode entry = Yaml.mapping().put("name", "Active faults").put("kind", "fault");
    entry.put("file", draft.sideFile("faults.geojson", file -> write(faults, file)));
    entry.put("type", "crustal").put("mag_type", "Mj").put("scaling", "matsuda1975");
    entry
        .putObject("defaults")
        .put("top_km", Numbers.format(TOP_KM))
        .put("bottom_km", Numbers.format(BOTTOM_KM));
    ObjectNode model = draft.standIns("GEM active faults", List.of(entry));
    model.putArray("sources").add(entry);
    return model;
  }

  private Fault fault(Feature feature, String name, GemTuples tuples) {
    Consumer<Message> note = text -> draft.notes().add(name, text);
    ToDoubleFunction<String> value = field -> tuples.value(feature, field, note);
    String style = tuples.text(feature, "slip_type").orElse("").toLowerCase(Locale.ROOT);
    if (style.contains("subduction") || style.contains("spreading")) {
      throw new Unsupported(ConvertMessage.GEM_NOT_CRUSTAL.of());
    }
    Geometry trace = feature.geometry();
    if (!(trace instanceof Lineal)
        || trace.isEmpty()
        || Shapes.lines(trace).stream().anyMatch(LineString::isClosed)) {
      throw new Unsupported(ConvertMessage.GEM_NOT_LINE.of());
    }
    double givenRakeDeg = value.applyAsDouble("average_rake");
    double rakeDeg = Double.isNaN(givenRakeDeg) ? rakeDeg(style) : givenRakeDeg;
    double givenDipDeg = value.applyAsDouble(DIP);
    boolean hasDip = givenDipDeg > 0 && givenDipDeg <= 90;
    double dipDeg = hasDip ? givenDipDeg : usualDipDeg(rakeDeg);
    double slipMm = slipMmPerYear(value, dipDeg, note);
    if (!hasDip) {
      note.accept(ConvertMessage.GEM_DIP_ASSUMED.of());
    }
    if (Double.isNaN(rakeDeg)) {
      note.accept(ConvertMessage.GEM_RAKE_ASSUMED.of());
    }
    double topKm = value.applyAsDouble("upper_seis_depth");
    double bottomKm = value.applyAsDouble("lower_seis_depth");
    if ((Double.isNaN(bottomKm) ? BOTTOM_KM : bottomKm) <= (Double.isNaN(topKm) ? TOP_KM : topKm)) {
      note.accept(ConvertMessage.GEM_DEPTHS_UNUSED.of());
      topKm = Double.NaN;
      bottomKm = Double.NaN;
    }
    draft.cover(Shapes.places(trace));
    double dipDirDeg =
        dipDeg == 90
            ? Double.NaN
            : dipDirDeg(tuples.text(feature, "dip_dir").orElse(""), trace, note);
    return new Fault(name, trace, dipDeg, dipDirDeg, rakeDeg, slipMm, topKm, bottomKm);
  }

  /** The net slip rate or, without one, the sum of its components. */
  private static double slipMmPerYear(
      ToDoubleFunction<String> value, double dipDeg, Consumer<Message> note) {
    double net = Math.abs(value.applyAsDouble(SLIP));
    if (net > 0) {
      return net;
    }
    double dip = Math.toRadians(dipDeg);
    double along = value.applyAsDouble("strike_slip_rate");
    double down = value.applyAsDouble("vert_slip_rate") / Math.sin(dip);
    if (Double.isNaN(down) && dipDeg < 90) {
      down = value.applyAsDouble("shortening_rate") / Math.cos(dip);
    }
    net = Math.hypot(Double.isNaN(along) ? 0 : along, Double.isNaN(down) ? 0 : down);
    if (net == 0) {
      throw new Unsupported(ConvertMessage.GEM_NO_SLIP.of());
    }
    note.accept(ConvertMessage.GEM_SLIP_FROM_COMPONENTS.of());
    return net;
  }

  /** The rake of a slip type such as Reverse or Dextral-Normal; NaN if it names none. */
  private static double rakeDeg(String style) {
    double up =
        style.contains("reverse") || style.contains("thrust")
            ? 1
            : style.contains("normal") ? -1 : 0;
    double left =
        style.contains("dextral") ? -1 : style.matches(".*(sinistral|strike|transform).*") ? 1 : 0;
    if (up != 0 && left != 0) {
      // The first word is the greater part of the slip.
      boolean mostlyAlong = style.matches("(dextral|sinistral|strike).*");
      up *= mostlyAlong ? 1 : Math.sqrt(3);
      left *= mostlyAlong ? Math.sqrt(3) : 1;
    }
    return up == 0 && left == 0 ? Double.NaN : Math.rint(Math.toDegrees(Math.atan2(up, left)));
  }

  private static double usualDipDeg(double rakeDeg) {
    double up = Math.sin(Math.toRadians(Double.isNaN(rakeDeg) ? 90 : rakeDeg));
    return Math.abs(up) < Math.sqrt(0.5) ? 90 : up > 0 ? 45 : 60;
  }

  private static double dipDirDeg(String text, Geometry trace, Consumer<Message> note) {
    double azimuthDeg = Numbers.parse(text).orElse(Compass.azimuthDeg(text).orElse(Double.NaN));
    for (LineString line : Shapes.lines(trace)) {
      double across =
          Math.sin(Math.toRadians(azimuthDeg - FaultPlane.strikeDeg(Shapes.places(line))));
      if (!(Math.abs(across) >= Math.sin(Math.toRadians(LEAST_ACROSS_DEG)))) {
        note.accept(ConvertMessage.GEM_DIP_SIDE_ASSUMED.of());
        return Double.NaN;
      }
    }
    return azimuthDeg;
  }

  private static void write(List<Fault> faults, Path file) throws IOException {
    try (GeoJsonWriter json = new GeoJsonWriter(file)) {
      for (Fault fault : faults) {
        json.feature(fault.trace()).text("name", fault.name());
        json.number("dip", fault.dipDeg()).number("dip_dir", fault.dipDirDeg());
        json.number("rake", fault.rakeDeg()).number("slip_rate", fault.slipMmPerYear());
        json.number("top_km", fault.topKm()).number("bottom_km", fault.bottomKm()).end();
      }
    }
  }
}
