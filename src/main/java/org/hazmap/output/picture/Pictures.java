package org.hazmap.output.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.output.style.MapSet;
import org.hazmap.results.MapLayer;
import org.jspecify.annotations.Nullable;

/** Writes a PNG beside each map. Where Java cannot draw, it warns once and writes none. */
public final class Pictures {
  private final MapSet maps;
  private final Consumer<Message> warn;
  private boolean prepared;
  private @Nullable Base base;

  /** What the pictures share. */
  private static final class Base {
    private final Frame frame;
    private final byte[] tones;
    private final int keyTop;

    Base(MapSet maps) {
      frame = new Frame(maps.scenery().view());
      Overlay overlay = new Overlay(maps, frame);
      tones = overlay.tones();
      keyTop = overlay.keyTop();
    }
  }

  public Pictures(MapSet maps, Consumer<Message> warn) {
    this.maps = maps;
    this.warn = warn;
  }

  /** Does the shared drawing, if it is not yet done. */
  public synchronized void prepare() {
    if (!prepared && canDraw()) {
      base = new Base(maps);
    }
    prepared = true;
  }

  private boolean canDraw() {
    StringBuilder text = new StringBuilder(maps.title());
    maps.scenery().sites().forEach(site -> text.append(site.name()));
    for (int i = 0; i < maps.mapCount(); i++) {
      text.append(maps.title(i));
    }
    try {
      if (!Sheet.canWrite(text.toString())) {
        warn.accept(RunMessage.FONTS_LACK_LETTERS.of());
      }
      return true;
    } catch (RuntimeException | Error noFontsOrLibraries) {
      // What is thrown differs by system and by what is missing.
      warn.accept(RunMessage.CANNOT_DRAW.of());
      return false;
    }
  }

  public void write(int channel, Path folder) throws IOException {
    prepare();
    if (base == null) {
      return;
    }
    MapSet.Shown layer = maps.shown(channel);
    Picture picture = new Picture(base.frame, base.tones, layer.scale());
    picture.title(layer.title());
    picture.legend(layer.legend(), layer.kind() == MapLayer.Kind.DOMINANT_GROUP, base.keyTop);
    picture.cells(layer.values().grid(), layer.values().rows(channel));
    picture.write(folder.resolve("maps/" + layer.name() + ".png"));
  }
}
