package org.hazmap.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.input.motion.MotionModels;
import org.hazmap.input.motion.Scenarios;
import org.hazmap.motion.Measure;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap gmm}: a ground-motion model's median and sigma. */
@Command(
    name = "gmm",
    footer =
        "%nExample: hazmap gmm zhao2006 --type crustal --mag 7 --distance 20 --depth 10 --vs30 760"
            + " --measure PGA",
    sortOptions = false,
    description =
        "Print a ground-motion model's median and sigma as CSV, with accelerations in cm/s2.")
final class GmmCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Parameters(
      paramLabel = "MODEL",
      description =
          "One of ${COMPLETION-CANDIDATES}; or a whole entry, as '{model: si1999, sigma: herp}'.",
      completionCandidates = ModelNames.class)
  private String model = "";

  @Option(names = "--type", paramLabel = "T", description = "crustal, interface or slab.")
  private String type = "";

  @Option(names = "--mag", paramLabel = "M", description = "Mj for noda2002, otherwise Mw.")
  private String mag = "";

  @Option(
      names = {"--distance", "--rrup"},
      paramLabel = "KM",
      description = "Xeq for noda2002, otherwise the shortest distance to the rupture.")
  private String distance = "";

  @Option(names = "--depth", paramLabel = "KM", description = "Focal depth, if the model uses it.")
  private String depth = "";

  @Option(names = "--vs30", paramLabel = "V", description = "In m/s, if the model has a site term.")
  private String vs30 = "";

  @Option(names = "--rake", paramLabel = "DEG", description = "Default: 90 (reverse).")
  private String rake = "";

  @Option(names = "--z1400", paramLabel = "M", description = "Depth to 1,400 m/s. Default: 300.")
  private String z1400 = "";

  @Option(names = "--rjb", paramLabel = "KM", description = "To the ground above the rupture.")
  private String rjb = "";

  @Option(
      names = "--rx",
      paramLabel = "KM",
      description = "From its top edge across strike; positive on the hanging wall.")
  private String rx = "";

  @Option(names = "--ry0", paramLabel = "KM", description = "Beyond its ends along strike.")
  private String ry0 = "";

  @Option(names = "--rhypo", paramLabel = "KM", description = "To the focus.")
  private String rhypo = "";

  @Option(names = "--ztor", paramLabel = "KM", description = "The depth of the rupture's top.")
  private String ztor = "";

  @Option(names = "--dip", paramLabel = "DEG", description = "Its dip.")
  private String dip = "";

  @Option(names = "--width", paramLabel = "KM", description = "Its width down dip.")
  private String width = "";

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

  @Option(names = "--vs30-measured", description = "Vs30 was measured, and not inferred.")
  private boolean vs30Measured;

  @Option(names = "--backarc", description = "The site lies behind the volcanic front.")
  private boolean backarc;

  @Option(
      names = "--correction",
      paramLabel = "TERMS",
      description = "inland, directivity, NE, SW or PH, joined by +.")
  private String correction = "";

  @Option(
      names = "--xvf",
      paramLabel = "KM",
      description = "To the volcanic front; positive on the trench side.")
  private String xvf = "";

  @Option(names = "--xtr", paramLabel = "KM", description = "To the trench, for NE in si1999.")
  private String xtr = "";

  @Option(
      names = "--measure",
      paramLabel = "X",
      arity = "1..*",
      split = ",",
      description = "PGA, PGV, IJMA, SA(T), PGA_V or SA_V(T).")
  private List<String> measures = new ArrayList<>();

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description = "A CSV of scenarios instead of the options above; prints a row for each.")
  private @Nullable Path cases;

  @Option(
      names = "--sigma",
      paramLabel = "S",
      description = "model (default), herp, a number or a CSV file.")
  private String sigma = "";

  /** For the help. */
  static final class ModelNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return MotionModels.names().iterator();
    }
  }

  @Override
  public Integer call() {
    Diagnostics diagnostics = new Diagnostics();
    List<Scenarios.Result> results = evaluate(new Scenarios(model, sigma, diagnostics));
    var commandLine = Objects.requireNonNull(spec).commandLine();
    warnings.report(diagnostics.warnings());
    PrintWriter out = commandLine.getOut();
    out.println("measure,median,unit,sigma_ln");
    for (Scenarios.Result result : results) {
      out.println(
          String.join(
              ",",
              result.measure().label(),
              Numbers.format(result.median()),
              unit(result.measure()),
              Numbers.format(result.sigmaLn())));
    }
    return 0;
  }

  private List<Scenarios.Result> evaluate(Scenarios scenarios) {
    if (cases == null) {
      return (measures.isEmpty() ? List.of("") : measures)
          .stream().map(measure -> scenarios.evaluate(column -> option(column, measure))).toList();
    }
    var given = Objects.requireNonNull(spec).commandLine().getParseResult();
    if (given.matchedOptionsSet().size()
        > Stream.of("--cases", "--sigma", "--strict").filter(given::hasMatchedOption).count()) {
      throw new InputException("gmm", RunMessage.CASES_WITH_OPTIONS.of());
    }
    return scenarios.evaluate(cases);
  }

  private Scenarios.Input option(String column, String measure) {
    return switch (column) {
      case "type" -> input("--type", type);
      case "mag" -> input("--mag", mag);
      case "distance_km" -> input("--distance", distance);
      case "depth_km" -> input("--depth", depth);
      case "vs30" -> input("--vs30", vs30);
      case "rake_deg" -> input("--rake", rake);
      case "z1400_m" -> input("--z1400", z1400);
      case "rjb_km" -> input("--rjb", rjb);
      case "rx_km" -> input("--rx", rx);
      case "ry0_km" -> input("--ry0", ry0);
      case "rhypo_km" -> input("--rhypo", rhypo);
      case "ztor_km" -> input("--ztor", ztor);
      case "dip_deg" -> input("--dip", dip);
      case "width_km" -> input("--width", width);
      case "z1_m" -> input("--z1", z1);
      case "z2p5_km" -> input("--z2p5", z2p5);
      case "rrup_km" -> input("--rrup", "");
      case "vs30_measured" -> input("--vs30-measured", Boolean.toString(vs30Measured));
      case "backarc" -> input("--backarc", Boolean.toString(backarc));
      case "xvf_km" -> input("--xvf", xvf);
      case "xtr_km" -> input("--xtr", xtr);
      case "correction" -> input("--correction", correction);
      case "measure" -> input("--measure", measure);
      default -> throw new IllegalArgumentException(column);
    };
  }

  private static Scenarios.Input input(String option, String text) {
    return new Scenarios.Input(option, "gmm", text);
  }

  private static String unit(Measure measure) {
    return switch (measure.kind()) {
      case PGA, SA -> "cm/s2";
      case PGV -> "cm/s";
      case IJMA -> "JMA";
    };
  }
}
