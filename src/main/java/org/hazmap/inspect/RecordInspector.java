package org.hazmap.inspect;

import java.util.List;
import java.util.Objects;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.input.records.RecordsReader;
import org.hazmap.io.text.Table;
import org.hazmap.motion.Component;
import org.hazmap.motion.Measure;
import org.hazmap.records.Accelerogram;
import org.hazmap.records.Peaks;
import org.hazmap.records.format.RecordFile;
import org.hazmap.records.format.RecordFiles;
import org.hazmap.text.Numbers;

/** Describes an accelerogram, or the table of events that {@code hazmap records} takes. */
final class RecordInspector {
  private RecordInspector() {}

  /** Whether a table has a column of times and one of a channel. */
  static boolean isAccelerogram(Table table) {
    return Inspector.has(table, "time", "時間") && Inspector.has(table, "ns", "ew", "ud");
  }

  static void accelerogram(Inspection found) {
    RecordFile read =
        RecordFiles.read(List.of(found.file.path()), Component.GEOMETRIC_MEAN, found.diagnostics);
    Accelerogram waves = Objects.requireNonNull(read.accelerogram());
    Peaks pga = waves.peaks(Measure.PGA, Component.GEOMETRIC_MEAN);
    found.fact(
        InspectMessage.CONTENT_FOUND.of(
            "an accelerogram in " + Wording.count(read.files().size(), "file")));
    found.fact(
        InspectMessage.PEAKS_FOUND.of(
            waves.channels().stream()
                .map(channel -> channel.label() + " " + Numbers.format(pga.in(channel)))
                .toList()));
    RecordFile.Heading event = read.heading();
    if (event != null && !Double.isNaN(event.mj() + event.lon() + event.lat() + event.depthKm())) {
      found.fact(
          InspectMessage.EVENT_FOUND.of(event.mj(), event.lon(), event.lat(), event.depthKm()));
    }
    found.entry(
        "# for a simulated waveform; give recorded ones to hazmap records\n"
            + "ground_motion:\n"
            + "  simulated: {model: spectrum, file: ["
            + found.named(null)
            + "]}");
  }

  static void events(Inspection found, Table table, int rows) {
    RecordsReader.eventColumns().forEach(table::column);
    found.table(table);
    found.fact(
        InspectMessage.CONTENT_FOUND.of(Wording.count(rows, "recording") + ", for hazmap records"));
  }
}
