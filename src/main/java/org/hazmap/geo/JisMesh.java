package org.hazmap.geo;

import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** The standard regional mesh of JIS X 0410. A cell's west and south edges belong to it. */
public enum JisMesh {
  KM_10("10km", 40, 6),
  KM_1("1km", 4, 8),
  M_500("500m", 2, 9),
  M_250("250m", 1, 10);

  // Places are counted in 250 m cells, of which a first-order block has 320 each way.
  private static final int BLOCK = 320;
  private static final double PER_DEG_LON = 320;
  private static final double PER_DEG_LAT = 480;

  /** Keeps a place that is on an edge, but for rounding, out of the cell before. */
  private static final double EDGE = 1e-7;

  private static final Pattern CODE = Pattern.compile("\\d{4}(?:[0-7]{2}(?:\\d{2}[1-4]{0,2})?)?");

  private final String label;
  private final int size;
  private final int digits;

  JisMesh(String label, int size, int digits) {
    this.label = label;
    this.size = size;
    this.digits = digits;
  }

  public String label() {
    return label;
  }

  public double stepLonDeg() {
    return size / PER_DEG_LON;
  }

  public double stepLatDeg() {
    return size / PER_DEG_LAT;
  }

  /** Whether the mesh has codes for a place: from 100°E eastward, and from 0 to 66°40′N. */
  public static boolean covers(LonLat place) {
    return place.lon() >= 100 && place.lon() <= 180 && place.lat() >= 0 && place.lat() < 66.66;
  }

  /** The code of the cell that holds a place, which the mesh must cover. */
  public String code(LonLat place) {
    if (!covers(place)) {
      throw new IllegalArgumentException(place + " is outside the JIS mesh");
    }
    int x = (int) ((place.lon() - 100) * PER_DEG_LON + EDGE);
    int y = (int) (place.lat() * PER_DEG_LAT + EDGE);
    int[] code = {
      y / BLOCK / 10,
      y / BLOCK % 10,
      x / BLOCK / 10,
      x / BLOCK % 10,
      y % BLOCK / 40,
      x % BLOCK / 40,
      y % 40 / 4,
      x % 40 / 4,
      1 + x % 4 / 2 + 2 * (y % 4 / 2),
      1 + x % 2 + 2 * (y % 2)
    };
    char[] text = new char[digits];
    for (int i = 0; i < digits; i++) {
      text[i] = (char) ('0' + code[i]);
    }
    return new String(text);
  }

  /** The smallest grid of whole cells that covers a box. */
  public Grid covering(Envelope box) {
    int west = (int) Math.floor(box.getMinX() / stepLonDeg() + EDGE);
    int south = (int) Math.floor(box.getMinY() / stepLatDeg() + EDGE);
    int east = Math.max(west + 1, (int) Math.ceil(box.getMaxX() / stepLonDeg() - EDGE));
    int north = Math.max(south + 1, (int) Math.ceil(box.getMaxY() / stepLatDeg() - EDGE));
    return new Grid(
        west * size / PER_DEG_LON,
        north * size / PER_DEG_LAT,
        stepLonDeg(),
        stepLatDeg(),
        east - west,
        north - south);
  }

  /** Whether a text is a code of 4, 6, 8, 9 or 10 digits. */
  public static boolean isCode(String code) {
    return CODE.matcher(code).matches();
  }

  /** The cell of a code, which must pass {@link #isCode}. */
  public static Envelope cell(String code) {
    if (!isCode(code)) {
      throw new IllegalArgumentException("'" + code + "' is not a JIS X 0410 mesh code");
    }
    int y = Integer.parseInt(code, 0, 2, 10) * BLOCK;
    int x = (100 + Integer.parseInt(code, 2, 4, 10)) * BLOCK;
    int span = BLOCK;
    for (JisMesh mesh : values()) {
      if (mesh.digits <= code.length()) {
        int last = code.charAt(mesh.digits - 1) - '0';
        boolean quadrant = mesh.digits > KM_1.digits;
        span = mesh.size;
        x += span * (quadrant ? (last - 1) % 2 : last);
        y += span * (quadrant ? (last - 1) / 2 : code.charAt(mesh.digits - 2) - '0');
      }
    }
    return new Envelope(
        x / PER_DEG_LON, (x + span) / PER_DEG_LON, y / PER_DEG_LAT, (y + span) / PER_DEG_LAT);
  }
}
