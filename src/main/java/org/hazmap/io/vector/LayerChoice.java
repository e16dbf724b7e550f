package org.hazmap.io.vector;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/** Picks one of the layers in a zip or a GeoPackage. */
final class LayerChoice {
  private LayerChoice() {}

  /** The layer of that name, with or without its folder; or the only one, if none is asked for. */
  static String pick(Path file, List<String> layers, @Nullable String wanted) {
    if (layers.isEmpty()) {
      throw new InputException(file.toString(), FileMessage.NO_LAYER_INSIDE.of());
    }
    String key = wanted == null ? "" : Names.folded(wanted).replaceFirst("\\.shp$", "");
    List<String> fitting =
        layers.stream()
            .filter(
                name ->
                    wanted == null
                        || Names.folded(name).equals(key)
                        || Names.folded(name).endsWith("/" + key))
            .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw new InputException(
        file.toString(),
        wanted != null && fitting.isEmpty()
            ? FileMessage.NO_SUCH_LAYER.of(Names.quoted(wanted), Names.suggest(wanted, layers))
            : FileMessage.SEVERAL_LAYERS.of(Names.listed(fitting)));
  }
}
