package org.hazmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.study.OtherSites;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The places that {@code run} asks about in place of the model's own sites. */
final class SiteOptions {
  @Option(
      names = "--sites",
      paramLabel = "LAYER",
      description = "Points or polygons to ask about, in place of the model's sites.")
  private @Nullable Path file;

  @Option(
      names = "--site",
      paramLabel = "LON,LAT",
      description = "One place to ask about, likewise. It may be repeated.")
  private List<String> places = new ArrayList<>();

  @Option(
      names = "--sites-where",
      paramLabel = "FILTER",
      description = "Only the features of --sites that pass this ECQL filter.")
  private @Nullable String where;

  @Option(
      names = "--sites-layer",
      paramLabel = "NAME",
      description = "The layer to take, if --sites is a GeoPackage or zip.")
  private @Nullable String layer;

  @Option(
      names = "--sites-crs",
      paramLabel = "EPSG:N",
      description = "The reference system of --sites, if it states none.")
  private @Nullable String crs;

  @Option(
      names = "--sites-encoding",
      paramLabel = "NAME",
      description = "The encoding of the text of --sites, such as CP932.")
  private @Nullable String encoding;

  OtherSites sites() {
    if (file == null) {
      if (Stream.of(where, layer, crs, encoding).anyMatch(Objects::nonNull)) {
        throw new InputException("--sites", RunMessage.SITES_OPTIONS_ALONE.of());
      }
      return new OtherSites(null, List.copyOf(places));
    }
    // Here, as the model's reader would say that paths start at the model file.
    InputFiles.admit(file, Limits.FILE_BYTES, new Diagnostics());
    String path = InputFiles.tidied(file.toAbsolutePath()).toString();
    return new OtherSites(
        new OtherSites.SiteLayer(path, where, crs, layer, encoding), List.copyOf(places));
  }
}
