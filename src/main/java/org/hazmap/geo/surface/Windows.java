package org.hazmap.geo.surface;

import java.util.Arrays;

/** A list of windows of a mesh in eight bytes each, since a fault may have millions. */
public final class Windows {
  private char[] sides = new char[64];
  private int size;

  public void add(MeshSurface.Window window) {
    if (4 * size == sides.length) {
      sides = Arrays.copyOf(sides, 2 * sides.length);
    }
    sides[4 * size] = (char) window.row();
    sides[4 * size + 1] = (char) window.column();
    sides[4 * size + 2] = (char) window.rows();
    sides[4 * size++ + 3] = (char) window.columns();
  }

  public int size() {
    return size;
  }

  public MeshSurface.Window get(int i) {
    return new MeshSurface.Window(
        sides[4 * i], sides[4 * i + 1], sides[4 * i + 2], sides[4 * i + 3]);
  }
}
