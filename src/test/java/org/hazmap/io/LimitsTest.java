package org.hazmap.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void everyLimitIsInTheManual() throws IOException, IllegalAccessException {
    String page = Files.readString(Path.of("docs/inputs.md"));
    String table = page.substring(page.indexOf("## Limits"));
    for (var field : Limits.class.getFields()) {
      long limit = ((Number) field.get(null)).longValue();
      String spelt =
          limit % (1 << 30) == 0
              ? (limit >> 30) + " GiB"
              : limit % (1 << 20) == 0
                  ? String.format(Locale.ROOT, "%,d (MiB|million)", limit >> 20)
                  : String.format(Locale.ROOT, "%,d", limit);
      assertTrue(
          Pattern.compile(" " + spelt + "(?!,?\\d)").matcher(table).find(),
          field.getName() + " is " + spelt);
    }
  }
}
