package org.hazmap.output.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hazmap.catalog.BValueFit;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.Seismicity;
import org.hazmap.catalog.ZoneSummary;
import org.hazmap.catalog.proposal.CompletenessProposal;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.Shapes;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;

/** Writes what the {@code catalog} command found: the events, and tables and a plot per zone. */
public final class CatalogWriter {
  static final String COMPLETENESS_PLOT = "plots/completeness.svg";

  private static final List<String> FILES =
      List.of("events.csv", "events.geojson", "zones.csv", "magnitudes.csv", "depths.csv");

  private final Path folder;

  /** Makes the folder, unless writing there would replace one of the inputs. */
  public CatalogWriter(Path folder, List<Path> inputs) throws IOException {
    this.folder = folder;
    for (Path input : inputs) {
      for (String name : FILES) {
        if (Files.exists(folder.resolve(name)) && Files.isSameFile(input, folder.resolve(name))) {
          throw new InputException(input.toString(), RunMessage.INPUT_OVERWRITTEN.of());
        }
      }
    }
    Files.createDirectories(folder.resolve("plots"));
  }

  /** Every event, and whether declustering kept it. */
  public void events(Seismicity seismicity) throws IOException {
    try (CsvWriter csv =
            new CsvWriter(
                folder.resolve("events.csv"), "time", "lon", "lat", "depth_km", "mag", "kept");
        GeoJsonWriter json = new GeoJsonWriter(folder.resolve("events.geojson"))) {
      for (int i = 0; i < seismicity.events().size(); i++) {
        Event event = seismicity.events().get(i);
        String time = event.isoTime();
        String kept = Boolean.toString(seismicity.isKept(i));
        csv.text(time)
            .number(event.place().lon())
            .number(event.place().lat())
            .number(event.depthKm())
            .number(event.mag())
            .text(kept)
            .endRow();
        json.feature(Shapes.point(event.place()))
            .text("time", time)
            .number("depth_km", event.depthKm())
            .number("mag", event.mag())
            .text("kept", kept)
            .end();
      }
    }
  }

  /** The zones' figures, with rates of mmin or more for the given b. */
  public void zones(List<ZoneSummary> zones, double b, double mmin) throws IOException {
    try (CsvWriter csv =
        new CsvWriter(
            folder.resolve("zones.csv"),
            "zone",
            "events",
            "kept",
            "counted",
            "mmin",
            "annual_rate",
            "b",
            "b_error",
            "largest_mag",
            "largest_time",
            "depth_p10_km",
            "depth_p50_km",
            "depth_p90_km",
            "plot")) {
      for (int i = 0; i < zones.size(); i++) {
        ZoneSummary zone = zones.get(i);
        // Numbered, as a zone's name need not be unique or fit for a file.
        String plot = "plots/" + (i == 0 ? "all" : "zone-" + i) + ".svg";
        Files.writeString(folder.resolve(plot), CatalogPlot.svg(zone, b));
        Optional<BValueFit> fit = zone.fit();
        Optional<Event> largest = zone.largest();
        csv.text(zone.name())
            .number(zone.events())
            .number(zone.kept().size())
            .number(zone.counted().size());
        csv.number(mmin).number(zone.annualRate(b, mmin));
        csv.number(fit.map(BValueFit::b).orElse(Double.NaN))
            .number(fit.map(BValueFit::standardError).orElse(Double.NaN));
        csv.number(largest.map(Event::mag).orElse(Double.NaN))
            .text(largest.map(Event::isoTime).orElse(""));
        csv.number(zone.depthPercentileKm(10))
            .number(zone.depthPercentileKm(50))
            .number(zone.depthPercentileKm(90));
        csv.text(plot).endRow();
      }
    }
    distributions(zones);
  }

  /** The plots behind a proposal. Without one, those of an earlier run are removed. */
  public void completeness(Optional<CompletenessProposal> proposal, List<Event> events)
      throws IOException {
    Path history = folder.resolve(COMPLETENESS_PLOT);
    Path stepp = folder.resolve("plots/stepp.svg");
    if (proposal.isPresent()) {
      CompletenessPlot.history(proposal.get(), events).write(history, "Completeness");
      CompletenessPlot.stepp(proposal.get()).write(stepp, "Completeness");
    } else {
      Files.deleteIfExists(history);
      Files.deleteIfExists(stepp);
    }
  }

  private void distributions(List<ZoneSummary> zones) throws IOException {
    try (CsvWriter mags =
            new CsvWriter(
                folder.resolve("magnitudes.csv"), "zone", "mag", "events", "annual_rate");
        CsvWriter depths =
            new CsvWriter(folder.resolve("depths.csv"), "zone", "top_km", "bottom_km", "events")) {
      for (ZoneSummary zone : zones) {
        for (ZoneSummary.MagnitudeBin bin : zone.magnitudeBins()) {
          mags.text(zone.name())
              .number(bin.mag())
              .number(bin.events())
              .number(bin.annualRate())
              .endRow();
        }
        for (ZoneSummary.DepthBin bin : zone.depthBins()) {
          depths
              .text(zone.name())
              .number(bin.topKm())
              .number(bin.bottomKm())
              .number(bin.events())
              .endRow();
        }
      }
    }
  }
}
