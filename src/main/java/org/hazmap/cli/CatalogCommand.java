package org.hazmap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hazmap.catalog.CatalogGaps;
import org.hazmap.catalog.Clocks;
import org.hazmap.catalog.CompletePeriod;
import org.hazmap.catalog.Completeness;
import org.hazmap.catalog.Declustering;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.EventFile;
import org.hazmap.catalog.EventFiles;
import org.hazmap.catalog.Merge;
import org.hazmap.catalog.Outlines;
import org.hazmap.catalog.Seismicity;
import org.hazmap.catalog.ZoneSummary;
import org.hazmap.catalog.proposal.CompletenessProposal;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.output.catalog.CatalogTable;
import org.hazmap.output.catalog.CatalogWriter;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap catalog}: reads, declusters and describes a catalogue. */
@Command(
    name = "catalog",
    footer = "%nExample: hazmap catalog jma.csv --decluster herp --zones zones.shp",
    description = "Reads, declusters and describes an earthquake catalogue.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class CatalogCommand implements Runnable {
  private static final Pattern PERIOD =
      Pattern.compile("([1-9]\\d{0,3})-([1-9]\\d{0,3}):(-?\\d(?:\\.\\d+)?)");
  private static final Pattern DEPTHS = Pattern.compile("(\\d+(?:\\.\\d+)?)[-,](\\d+(?:\\.\\d+)?)");

  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "JMA records, CSV, FDSN text or QuakeML. An event in several files is taken from the"
              + " first.")
  private List<Path> paths;

  @Option(
      names = "--decluster",
      paramLabel = "METHOD",
      description = "herp, gardner-knopoff or none (default).")
  private String decluster = "none";

  @Option(
      names = "--zones",
      paramLabel = "FILE",
      description = "A layer of polygons to describe one by one.")
  private @Nullable Path zoneFile;

  @Option(
      names = "--where",
      paramLabel = "FILTER",
      description = "Picks zones by their attributes.")
  private @Nullable String where;

  @Option(
      names = "--complete",
      split = ",",
      paramLabel = "FROM-TO:MAG",
      description = "Periods of completeness, as 1926-2010:5.0. Default: all years, from --mmin.")
  private List<String> complete = new ArrayList<>();

  @Option(
      names = "--events-km",
      paramLabel = "TOP,BOTTOM",
      description = "Describes only events at these depths, as 0,25.")
  private @Nullable String eventsKm;

  @Option(
      names = "--mmin",
      paramLabel = "M",
      description = "Rates are of this magnitude or more (default 5.0).")
  private double mmin = 5;

  @Option(
      names = "--mmax",
      paramLabel = "M",
      description =
          "Ends the law of the rates and the fitted b, as a zone's mmax does. Default: no end.")
  private double mmax = Double.POSITIVE_INFINITY;

  @Option(names = "--b", paramLabel = "B", description = "The b that rates assume (default 0.9).")
  private double b = 0.9;

  @Option(
      names = "--mag-type",
      paramLabel = "Mj|Mw",
      description = "Picks among columns of magnitudes, and warns of other kinds.")
  private @Nullable MagnitudeScale scale;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "For times that name none: JST (default), UTC or an offset.")
  private @Nullable String timeZone;

  @Option(
      names = "--layer",
      paramLabel = "SHEET",
      description = "The sheet of a workbook that holds several tables.")
  private @Nullable String sheet;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: out/catalog.")
  private Path folder = Path.of("out", "catalog");

  private final Diagnostics diagnostics = new Diagnostics();

  @Override
  public void run() {
    if (!(b > 0 && b <= 5 && mmin >= -3 && mmin <= 10)) {
      throw new InputException("--b, --mmin", RunMessage.B_OR_MMIN_OPTION.of());
    }
    Declustering method = method();
    Predicate<Event> inDepth = depthFilter();
    List<EventFile> files = files();
    List<Feature> zones = diagnostics.attempt(this::zones).orElse(List.of());
    diagnostics.failOnErrors();
    Seismicity seismicity = Seismicity.of(Merge.of(files, diagnostics), method);
    Completeness completeness = Completeness.of(periods(files), seismicity.events(), "--complete");
    CatalogGaps.check(completeness, files, seismicity, "--complete", diagnostics);
    List<ZoneSummary> summaries = summaries(zones, seismicity, inDepth, completeness);
    warnings.report(diagnostics.warnings());
    Optional<CompletenessProposal> proposal = CompletenessProposal.of(summaries.get(0).kept());
    write(seismicity, summaries, proposal);

    PrintWriter out = spec.commandLine().getOut();
    files.forEach(file -> out.println(file.describe()));
    out.println(
        seismicity.events().size()
            + " events, "
            + seismicity.kept().size()
            + " kept (declustering: "
            + method.label()
            + ")");
    out.println(
        "Counted: "
            + completeness.periods().stream()
                .map(period -> period.label() + " from M" + Numbers.format(period.mag()))
                .collect(Collectors.joining(", "))
            + (complete.isEmpty() ? " (assumed complete; see --complete)" : "")
            + ". Rates assume b = "
            + Numbers.format(b)
            + (Double.isFinite(mmax) ? " up to M" + Numbers.format(mmax) : "")
            + "; depths are medians.");
    CatalogTable.print(summaries, b, mmin, out);
    CatalogTable.print(proposal, out);
    out.println("Written to " + folder);
  }

  private List<ZoneSummary> summaries(
      List<Feature> zones,
      Seismicity seismicity,
      Predicate<Event> inDepth,
      Completeness completeness) {
    if (!(mmax > mmin
        && completeness.exposureYears(Completeness.Law.gutenbergRichter(b), mmin, mmax) > 0)) {
      throw new InputException("--mmax", CatalogMessage.MMAX_OPTION.of());
    }
    List<ZoneSummary> summaries =
        ZoneSummary.ofZones(zones, seismicity, inDepth, completeness, mmax);
    summaries
        .get(0)
        .largest()
        .filter(event -> event.exceeds(mmax))
        .ifPresent(event -> diagnostics.warn(CatalogMessage.EVENTS_ABOVE_MMAX.of().at("--mmax")));
    return summaries;
  }

  private Declustering method() {
    List<String> labels = Arrays.stream(Declustering.values()).map(Declustering::label).toList();
    int index = labels.indexOf(Names.folded(decluster));
    if (index < 0) {
      throw new InputException(
          "--decluster",
          RunMessage.UNKNOWN_OPTION_VALUE.of(
              Names.quoted(decluster), Names.suggest(decluster, labels)));
    }
    return Declustering.values()[index];
  }

  private Predicate<Event> depthFilter() {
    if (eventsKm == null) {
      return event -> true;
    }
    Matcher km = DEPTHS.matcher(eventsKm);
    if (!km.matches() || Double.parseDouble(km.group(1)) > Double.parseDouble(km.group(2))) {
      throw new InputException("--events-km", RunMessage.DEPTH_OPTION.of(Names.quoted(eventsKm)));
    }
    double topKm = Double.parseDouble(km.group(1));
    double bottomKm = Double.parseDouble(km.group(2));
    return event -> event.depthKm() >= topKm && event.depthKm() <= bottomKm;
  }

  private List<EventFile> files() {
    Optional<ZoneOffset> clock =
        Optional.ofNullable(timeZone)
            .map(
                text ->
                    Clocks.parse(text)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "--time-zone", RunMessage.TIME_ZONE_OPTION.of())));
    EventFile.Hints hints = new EventFile.Hints(clock, Optional.ofNullable(scale));
    List<EventFile> files = new ArrayList<>();
    for (Path path : paths) {
      diagnostics
          .attempt(() -> EventFiles.read(sheetOf(path), hints, diagnostics, table -> {}))
          .ifPresent(files::add);
    }
    EventFile.warnOfUnusedClock(files, hints, "--time-zone", diagnostics);
    hints
        .scale()
        .ifPresent(used -> files.forEach(file -> file.warnOfOtherScales(used, diagnostics)));
    return files;
  }

  /** Among files of several kinds, --layer is for the workbooks. */
  private TableFile sheetOf(Path path) {
    boolean forOthers =
        !TableFile.of(path).isWorkbook()
            && paths.stream().map(TableFile::of).anyMatch(TableFile::isWorkbook);
    return new TableFile(path, forOthers ? null : sheet, null);
  }

  private List<Feature> zones() {
    if (zoneFile == null) {
      if (where != null) {
        throw new InputException("--where", RunMessage.WHERE_WITHOUT_ZONES.of());
      }
      return List.of();
    }
    Layer layer = Layers.read(zoneFile, LayerOptions.NONE, diagnostics);
    List<Feature> zones = (where == null ? layer : layer.where(where, "--where")).features();
    zones.forEach(zone -> diagnostics.check(() -> Outlines.zone(zone)));
    return zones;
  }

  private List<CompletePeriod> periods(List<EventFile> files) {
    if (complete.isEmpty()) {
      int from = files.stream().mapToInt(EventFile::firstYear).min().orElseThrow();
      int to = files.stream().mapToInt(EventFile::lastYear).max().orElseThrow();
      return List.of(new CompletePeriod(from, to, mmin));
    }
    return complete.stream().map(CatalogCommand::period).toList();
  }

  private static CompletePeriod period(String text) {
    Matcher parts = PERIOD.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException("--complete", RunMessage.COMPLETE_OPTION.of(Names.quoted(text)));
    }
    return new CompletePeriod(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Double.parseDouble(parts.group(3)));
  }

  private void write(
      Seismicity seismicity, List<ZoneSummary> summaries, Optional<CompletenessProposal> proposal) {
    try {
      CatalogWriter writer = new CatalogWriter(folder, diagnostics.inputs());
      writer.events(seismicity);
      writer.zones(summaries, b, mmin);
      writer.completeness(proposal, summaries.get(0).kept());
    } catch (IOException e) {
      throw new InputException(
          folder.toString(), RunMessage.CATALOG_FOLDER_UNWRITABLE.of(e.getMessage()));
    }
  }
}
