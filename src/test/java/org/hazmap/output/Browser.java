package org.hazmap.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through the few WebDriver commands that the tests need. */
final class Browser implements Closeable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --window-size=1200,1000";

  private final Process driver;
  private String address;

  /** Skips the test where the programs are not on the PATH. */
  Browser(Path profile) throws IOException {
    String chromium = onPath("chromium");
    driver =
        new ProcessBuilder(onPath("chromedriver"), "--port=0").redirectErrorStream(true).start();
    List<String> flags = new ArrayList<>(List.of(FLAGS.split(" ", -1)));
    flags.add("--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> wanted =
        Map.of(
            "goog:chromeOptions",
            Map.of("binary", chromium, "args", flags),
            "goog:loggingPrefs",
            Map.of("browser", "ALL", "performance", "ALL"));
    try {
      address = "http://127.0.0.1:" + port() + "/session";
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (IOException e) {
      driver.destroy();
      throw e;
    }
  }

  static boolean isOnPath(String program) {
    return find(program).isPresent();
  }

  private static Optional<Path> find(String program) {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String onPath(String program) {
    Optional<Path> found = find(program);
    assumeTrue(found.isPresent(), program + " is not installed");
    return found.orElseThrow().toString();
  }

  private String port() throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(driver.getInputStream(), UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  /** Opens a report and waits until it is drawn. The logs then hold only what it did. */
  void open(Path page) throws IOException {
    post("/url", Map.of("url", "about:blank"));
    log("performance");
    post("/url", Map.of("url", page.toUri().toString()));
    await("document.querySelector('footer')");
  }

  JsonNode run(String script, Object... arguments) throws IOException {
    return post("/execute/sync", Map.of("script", script, "args", arguments));
  }

  String text(String selector) throws IOException {
    return run("return document.querySelector(arguments[0]).textContent", selector).asText();
  }

  void await(String condition, Object... arguments) throws IOException {
    run(
        "return new Promise(done => { const poll = () => ("
            + condition
            + ") ? done() : setTimeout(poll, 10); poll(); })",
        arguments);
  }

  void choose(String menu, Object value) throws IOException {
    run(
        "const menu = document.querySelector(arguments[0]); menu.value = arguments[1];"
            + " menu.dispatchEvent(new Event('change'))",
        menu,
        value);
  }

  void point(int x, int y) throws IOException {
    mouse(List.of(Map.of("type", "pointerMove", "x", x, "y", y, "duration", 0)));
  }

  /** Where the pointer is. */
  void click() throws IOException {
    mouse(
        List.of(
            Map.of("type", "pointerDown", "button", 0), Map.of("type", "pointerUp", "button", 0)));
  }

  private void mouse(List<Map<String, ?>> actions) throws IOException {
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", actions))));
  }

  /** From now on, has a screen of this width in pixels. */
  void bePhone(int width) throws IOException {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", true));
  }

  /** The page as a PDF file, on the paper that it asks for. */
  byte[] print() throws IOException {
    return Base64.getDecoder()
        .decode(
            devTools("Page.printToPDF", Map.of("preferCSSPageSize", true)).get("data").asText());
  }

  private JsonNode devTools(String command, Map<String, ?> parameters) throws IOException {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** Script errors, and anything else on the console. */
  List<String> console() throws IOException {
    return log("browser");
  }

  /** The addresses asked for, other than data within the page. */
  List<String> requests() throws IOException {
    List<String> addresses = new ArrayList<>();
    for (String line : log("performance")) {
      JsonNode event = JSON.readTree(line).get("message");
      String url = event.at("/params/request/url").asText();
      if (event.get("method").asText().equals("Network.requestWillBeSent")
          && !url.startsWith("data:")) {
        addresses.add(url);
      }
    }
    return addresses;
  }

  private List<String> log(String type) throws IOException {
    return post("/se/log", Map.of("type", type)).findValuesAsText("message");
  }

  private JsonNode post(String command, Object body) throws IOException {
    HttpURLConnection connection = connect(command, "POST");
    connection.setDoOutput(true);
    JSON.writeValue(connection.getOutputStream(), body);
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      throw new IOException(
          JSON.readTree(connection.getErrorStream()).at("/value/message").asText());
    }
    return JSON.readTree(connection.getInputStream()).get("value");
  }

  private HttpURLConnection connect(String command, String method) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(address + command).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestMethod(method);
    return connection;
  }

  @Override
  public void close() throws IOException {
    try {
      connect("", "DELETE").getInputStream().close();
    } finally {
      driver.destroy();
    }
  }
}
