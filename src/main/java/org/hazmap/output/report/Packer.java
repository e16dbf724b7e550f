package org.hazmap.output.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Deflates bytes and spells them in Base64, for the page to unpack when it needs them. */
final class Packer extends DeflaterOutputStream {
  Packer(int level) {
    super(new ByteArrayOutputStream(), new Deflater(level), 1 << 14);
  }

  /** Ends the stream. */
  String text() throws IOException {
    close();
    return Base64.getEncoder().encodeToString(((ByteArrayOutputStream) out).toByteArray());
  }

  @Override
  public void close() throws IOException {
    super.close();
    def.end();
  }
}
