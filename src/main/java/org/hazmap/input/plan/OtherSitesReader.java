package org.hazmap.input.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.Coordinates;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Site;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads {@code --sites} and {@code --site} as if they stood in the model's {@code sites}. */
public final class OtherSitesReader {
  private OtherSitesReader() {}

  /** The model's own sites are not read, so their file is no input of the run. */
  public static List<Site> read(OtherSites others, Section root) {
    Diagnostics diagnostics = root.diagnostics();
    Optional.ofNullable(root.written().get("sites"))
        .ifPresent(root.walk().inputs().unreadKeys()::strike);
    List<Site> sites = new ArrayList<>();
    List<String> typed = new ArrayList<>();
    OtherSites.SiteLayer layer = others.layer();
    if (layer != null) {
      Value value = Value.of("--sites", node(layer, typed), root.walk());
      diagnostics.check(() -> sites.addAll(SiteReader.read(value)));
    }
    Set<LonLat> places = new LinkedHashSet<>();
    for (String text : others.places()) {
      diagnostics.check(() -> places.add(place(text)));
    }
    for (LonLat place : places) {
      sites.add(new Site(name(place), place));
      typed.add("--site " + Numbers.exact(place.lon()) + "," + Numbers.exact(place.lat()));
    }
    diagnostics.assume(ModelMessage.OTHER_SITES_ASKED.of(String.join(" ", typed)).about("sites"));
    return List.copyOf(sites);
  }

  private static Node node(OtherSites.SiteLayer layer, List<String> typed) {
    Map<String, Node> entries = new LinkedHashMap<>();
    entries.put("file", new Node.Scalar("--sites", layer.file()));
    typed.add("--sites " + Path.of(layer.file()).getFileName());
    BiConsumer<String, @Nullable String> option =
        (key, text) -> {
          if (text != null) {
            entries.put(key, new Node.Scalar("--sites-" + key, text));
            typed.add("--sites-" + key + " \"" + text + "\"");
          }
        };
    option.accept("where", layer.where());
    option.accept("crs", layer.crs());
    option.accept("layer", layer.layer());
    option.accept("encoding", layer.encoding());
    return new Node.Mapping("--sites", entries, Map.of());
  }

  private static LonLat place(String text) {
    List<OptionalDouble> numbers =
        Stream.of(Numbers.halfWidth(text).split(",", -1)).map(Numbers::parse).toList();
    if (numbers.size() != 2 || numbers.stream().anyMatch(OptionalDouble::isEmpty)) {
      throw new InputException("--site", ModelMessage.SITE_OPTION.of(Names.quoted(text)));
    }
    return Coordinates.checked(
        numbers.get(0).getAsDouble(), numbers.get(1).getAsDouble(), "--site");
  }

  /** Such as {@code 140.51E 43.04N}, which is the same in any run and needs no quoting in a CSV. */
  private static String name(LonLat place) {
    return Numbers.exact(Math.abs(place.lon()))
        + (place.lon() < 0 ? "W " : "E ")
        + Numbers.exact(Math.abs(place.lat()))
        + (place.lat() < 0 ? "S" : "N");
  }
}
