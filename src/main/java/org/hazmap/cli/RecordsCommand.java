package org.hazmap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.input.records.RecordsReader;
import org.hazmap.output.ResultFolder;
import org.hazmap.output.records.CorrectionEntry;
import org.hazmap.output.records.RecordsWriter;
import org.hazmap.quake.TectonicType;
import org.hazmap.records.SiteCorrection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap records}: a site's own records to a correction of a ground-motion model. */
@Command(
    name = "records",
    sortOptions = false,
    footer =
        "%nExample: hazmap records events.csv --model noda2002 --site 140.606,36.466 --regions"
            + " regions.shp",
    description =
        "Compare a site's own records with a ground-motion model, and make its factor and sigma.")
@SuppressWarnings("NullAway.Init")
final class RecordsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private WarningOptions warnings;

  @Parameters(
      paramLabel = "EVENTS",
      description =
          "A table of file,type,mag,mag_type,lon,lat,depth_km, with xeq_km and distance_km if"
              + " known; or a folder of K-NET or KiK-net files.")
  private Path events;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "NAME",
      description =
          "A ground-motion model, or a whole entry, as '{model: noda2002, inland: true}'.")
  private String model;

  @Option(
      names = "--site",
      paramLabel = "LON,LAT",
      description = "Default: the station in the records' headers.")
  private String site = "";

  @Option(names = "--vs30", paramLabel = "V", description = "In m/s, if the model has a site term.")
  private String vs30 = "";

  @Option(names = "--z1400", paramLabel = "M", description = "Depth to 1,400 m/s. Default: 300.")
  private String z1400 = "";

  @Option(
      names = "--z1",
      paramLabel = "M",
      description = "Depth to 1,000 m/s. Default: the model's own from Vs30.")
  private String z1 = "";

  @Option(
      names = "--z2p5",
      paramLabel = "KM",
      description = "Depth to 2,500 m/s. Default: likewise.")
  private String z2p5 = "";

  @Option(names = "--backarc", description = "The site lies behind the volcanic front.")
  private boolean backarc;

  @Option(
      names = "--regions",
      paramLabel = "LAYER",
      description = "Polygons of epicentres that get tables of their own.")
  private @Nullable Path regions;

  @Option(
      names = "--mag-split",
      split = ",",
      paramLabel = "M",
      description = "Parts the records at this magnitude, on the model's scale.")
  private List<String> magSplits = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "T",
      description = "crustal, interface or slab, for records that have no type.")
  private @Nullable TectonicType type;

  @Option(
      names = "--sensor",
      paramLabel = "S",
      description = "surface (default) or borehole, for a folder of KiK-net files.")
  private RecordsReader.@Nullable Sensor sensor;

  @Option(
      names = "--periods",
      split = ",",
      paramLabel = "T",
      description = "In seconds. Default: 32 from 0.02 to 5.")
  private List<String> periods = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: out/records.")
  private Path folder = Path.of("out", "records");

  @Override
  public void run() {
    Diagnostics diagnostics = new Diagnostics();

    SiteCorrection correction =
        RecordsReader.read(
            new RecordsReader.Request(
                events,
                model,
                site,
                new RecordsReader.GroundOptions(vs30, z1400, z1, z2p5, backarc),
                type,
                sensor,
                regions,
                magSplits,
                periods),
            diagnostics);
    warnings.report(diagnostics.warnings());
    String entry = CorrectionEntry.yaml(correction, model, folder);
    try (ResultFolder results = new ResultFolder(folder, "records")) {
      new RecordsWriter(correction, results.staging()).write(folder, entry, diagnostics.warnings());
      for (Path input : diagnostics.inputs()) {
        Path namesake = folder.resolve(input.getFileName());
        if (Files.exists(namesake)
            && Files.isSameFile(input, namesake)
            && Files.exists(results.staging().resolve(input.getFileName()))) {
          throw new InputException(input.toString(), RunMessage.INPUT_OVERWRITTEN.of());
        }
      }
      results.publish();
    } catch (IOException e) {
      throw ResultFolder.unwritable(folder, e, "");
    }
    PrintWriter out = spec.commandLine().getOut();
    RecordsWriter.print(correction, out);
    out.println("Written to " + folder + "; open " + folder.resolve(RecordsWriter.PAGE));
    out.println();
    out.println(
        "# To paste into a model file"
            + (folder.isAbsolute() ? "" : " in the current folder")
            + ":");
    out.print(entry);
  }
}
