package org.hazmap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hazmap.convert.jshis.JshisOptions;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.JisMesh;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Option;

/** The options of {@code convert} for J-SHIS's files. */
final class JshisFlags {
  @Option(
      names = "--ground",
      paramLabel = "AMPLIFICATION",
      description = "J-SHIS's site amplification: a folder or zip.")
  private @Nullable Path ground;

  @Option(
      names = "--sites",
      paramLabel = "LAYER",
      description = "The sites. Alone, it gives no map.")
  private @Nullable Path sites;

  @Option(
      names = "--mesh",
      paramLabel = "SIZE",
      description = "Map every cell with ground: 10km, 1km (default), 500m or 250m.")
  private @Nullable String mesh;

  @Option(names = "--bounds", paramLabel = "W,S,E,N", description = "Map only this box.")
  private @Nullable String bounds;

  @Option(names = "--case", paramLabel = "CASE", description = "average (default) or maximum.")
  private @Nullable String activity;

  @Option(names = "--years", paramLabel = "N", description = "The window: 30 (default) or 50.")
  private @Nullable String years;

  @Option(
      names = "--jshis-layout",
      description = "Have runs write the map in J-SHIS's columns too.")
  private boolean layout;

  @Option(
      names = "--patterns",
      paramLabel = "CSV",
      description = "Your own source,pattern,ruptures,weight.")
  private @Nullable Path patterns;

  @Option(names = "--joint", paramLabel = "CSV", description = "Your own joint,first,second.")
  private @Nullable Path joint;

  @Option(names = "--mmax", paramLabel = "CSV", description = "Your own eqcode,type,zones,mmax.")
  private @Nullable Path mmax;

  JshisOptions options() {
    return new JshisOptions(
        ground,
        sites,
        oneOf("--mesh", mesh, List.of(JisMesh.values()), JisMesh::label),
        bounds == null ? null : box(bounds),
        oneOf(
            "--case",
            activity,
            List.of(JshisOptions.Case.values()),
            one -> one.name().toLowerCase(Locale.ROOT)),
        oneOf("--years", years, List.of(30, 50), String::valueOf),
        layout,
        patterns,
        joint,
        mmax);
  }

  private static <T> @Nullable T oneOf(
      String flag, @Nullable String given, List<T> options, Function<T, String> name) {
    return given == null
        ? null
        : options.stream()
            .filter(option -> name.apply(option).equals(Names.folded(given)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        flag,
                        RunMessage.OPTION_NOT_ONE_OF.of(
                            Names.quoted(given), options.stream().map(name).toList())));
  }

  private static Envelope box(String text) {
    double[] edges =
        Stream.of(text.split(",", -1))
            .mapToDouble(edge -> Numbers.parse(edge).orElse(Double.NaN))
            .toArray();
    if (edges.length != 4 || !(edges[0] < edges[2] && edges[1] < edges[3])) {
      throw new InputException("--bounds", ModelMessage.BOUNDS_ORDER.of());
    }
    Coordinates.checked(edges[0], edges[1], "--bounds");
    Coordinates.checked(edges[2], edges[3], "--bounds");
    return new Envelope(edges[0], edges[2], edges[1], edges[3]);
  }
}
