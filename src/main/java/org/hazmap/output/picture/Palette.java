package org.hazmap.output.picture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.ColourScale;

/**
 * The 256 colours of a picture: sixteen grounds, each under sixteen tones of ink from black through
 * clear to white. Lines and text can so be drawn once and laid over every map by adding two bytes.
 */
final class Palette {
  static final int TONES = 16;

  /** The tone that leaves the ground as it is. */
  static final int CLEAR = 11;

  private final List<Integer> grounds = new ArrayList<>(List.of(0xffffff));
  private final int[] offsets;

  Palette(ColourScale scale) {
    offsets = new int[scale.classes()];
    for (int i = 0; i < offsets.length; i++) {
      if (!grounds.contains(scale.rgb(i))) {
        grounds.add(scale.rgb(i));
      }
      offsets[i] = TONES * grounds.indexOf(scale.rgb(i));
    }
  }

  /** What is added to a tone to put a class's colour under it. Paper is 0. */
  byte offset(int classIndex) {
    return (byte) offsets[classIndex];
  }

  byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(3 * TONES * grounds.size());
    for (int ground : grounds) {
      for (int tone = 0; tone < TONES; tone++) {
        for (int shift = 16; shift >= 0; shift -= 8) {
          int part = (ground >> shift) & 0xff;
          bytes.put(
              (byte)
                  (tone <= CLEAR
                      ? part * tone / CLEAR
                      : part + (255 - part) * (tone - CLEAR) / (TONES - 1 - CLEAR)));
        }
      }
    }
    return bytes.array();
  }
}
