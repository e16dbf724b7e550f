package org.hazmap.output.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.output.style.Look;
import org.hazmap.results.MapLayer;
import org.jspecify.annotations.Nullable;

/** Writes a PNG beside each map. Where Java cannot draw, it warns once and writes none. */
public final class Pictures {
  private final Look look;
  private final Consumer<Message> warn;
  private boolean prepared;
  private @Nullable Base base;

  /** What the pictures share. */
  private static final class Base {
    private final Frame frame;
    private final byte[] tones;
    private final int keyTop;

    Base(Look look) {
      frame = new Frame(look.scenery().view());
      Overlay overlay = new Overlay(look, frame);
      tones = overlay.tones();
      keyTop = overlay.keyTop();
    }
  }

  public Pictures(Look look, Consumer<Message> warn) {
    this.look = look;
    this.warn = warn;
  }

  /** Does the shared drawing, if it is not yet done. */
  public synchronized void prepare() {
    if (!prepared && canDraw()) {
      base = new Base(look);
    }
    prepared = true;
  }

  private boolean canDraw() {
    StringBuilder text = new StringBuilder(look.study().title());
    look.study().sites().forEach(site -> text.append(site.name()));
    for (int i = 0; i < look.layers().size(); i++) {
      text.append(look.title(i));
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
    MapLayer layer = look.layers().get(channel);
    Picture picture = new Picture(base.frame, base.tones, look.scale(channel));
    picture.title(look.title(channel));
    picture.legend(
        look.words().legend(layer), layer.kind() == MapLayer.Kind.DOMINANT_GROUP, base.keyTop);
    picture.cells(look.maps().values().grid(), look.maps().values().rows(channel));
    picture.write(folder.resolve("maps/" + layer.name() + ".png"));
  }
}
