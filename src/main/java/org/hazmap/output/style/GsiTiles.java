package org.hazmap.output.style;

/** The pale map of the Geospatial Information Authority of Japan, which only a viewer fetches. */
public final class GsiTiles {
  public static final String HOST = "https://cyberjapandata.gsi.go.jp";
  public static final String URL = HOST + "/xyz/pale/{z}/{x}/{y}.png";

  /** GSI asks that its credit link to this list of its tiles. */
  public static final String CREDIT_URL = "https://maps.gsi.go.jp/development/ichiran.html";

  public static final int LEAST_ZOOM = 5;
  public static final int MOST_ZOOM = 18;

  private GsiTiles() {}
}
