package org.hazmap.check;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds, by position in a list, the geometries whose boxes meet a box. */
final class ShapeIndex {
  private final STRtree tree = new STRtree();

  ShapeIndex(List<Geometry> shapes) {
    for (int i = 0; i < shapes.size(); i++) {
      tree.insert(shapes.get(i).getEnvelopeInternal(), i);
    }
  }

  /** In rising order. */
  int[] near(Envelope place, double marginDeg) {
    Envelope box = place.copy();
    box.expandBy(marginDeg);
    IntStream.Builder found = IntStream.builder();
    tree.query(box, item -> found.add((Integer) item));
    return found.build().sorted().toArray();
  }
}
