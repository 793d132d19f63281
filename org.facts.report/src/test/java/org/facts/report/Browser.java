package org.facts.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A headless Chromium without a network, driven through its DevTools protocol. */
final class Browser implements WebSocket.Listener {
  private static final int PATIENCE_SECONDS = 90;
  private static final Gson GSON = new Gson();

  /**
   * Console output, uncaught exceptions, policy violations and requests for anything but a file.
   */
  final List<String> complaints = new CopyOnWriteArrayList<>();

  private final Path folder;
  private final Process process;
  private final BlockingQueue<JsonObject> replies = new LinkedBlockingQueue<>();
  private final StringBuilder message = new StringBuilder();
  private WebSocket socket;
  private String session;
  private int serial;

  Browser(Path chromium, Path folder) throws Exception {
    this.folder = folder;
    List<String> command =
        new ArrayList<>(List.of(chromium.toString(), "--user-data-dir=" + folder));
    String flags =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync --remote-debugging-port=0";
    command.addAll(List.of(flags.split(" ")));
    command.add("--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("chromium.log").toFile())
            .start();
    try {
      connect();
    } catch (Exception | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  private void connect() throws Exception {
    Path file = folder.resolve("DevToolsActivePort");
    for (int i = 0; !Files.exists(file) || Files.readAllLines(file).size() < 2; i++) {
      if (!process.isAlive() || i > 20 * PATIENCE_SECONDS) {
        throw new IOException(
            "Chromium did not start: " + Files.readString(folder.resolve("chromium.log")));
      }
      Thread.sleep(50);
    }
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(file)));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).get();
    String target =
        send("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    session =
        send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Runtime", "Log", "Network")) {
      send(domain + ".enable", Map.of());
    }
    send("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    resize(1280, 900);
  }

  void resize(int width, int height) throws Exception {
    send(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void open(String html) throws Exception {
    Path page = Files.writeString(folder.resolve("page" + serial + ".html"), html);
    send("Page.navigate", Map.of("url", page.toUri().toString()));
    await(
        "location.href.endsWith('" + page.getFileName() + "') && document.querySelector('.ready')");
  }

  JsonElement evaluate(String expression) throws Exception {
    JsonObject reply =
        send(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(expression + ": " + reply.get("exceptionDetails"));
    }
    return reply.getAsJsonObject("result").get("value");
  }

  void await(String condition) throws Exception {
    for (int i = 0; !evaluate("!!(" + condition + ")").getAsBoolean(); i++) {
      if (i > 50 * PATIENCE_SECONDS || !complaints.isEmpty()) {
        throw new AssertionError("Never true: " + condition + " " + complaints);
      }
      Thread.sleep(20);
    }
  }

  /** An expression for the visible elements that match a selector. */
  static String visible(String selector) {
    return "[...document.querySelectorAll("
        + GSON.toJson(selector)
        + ")].filter(e => e.checkVisibility())";
  }

  List<String> texts(String selector) throws Exception {
    JsonElement texts = evaluate(visible(selector) + ".map(e => e.textContent.trim())");
    return List.of(GSON.fromJson(texts, String[].class));
  }

  double[] numbers(String expression) throws Exception {
    return GSON.fromJson(evaluate(expression), double[].class);
  }

  /** The x and y of the middle of an element, in the window. */
  double[] middle(String selector) throws Exception {
    return numbers(
        "(b => [b.x + b.width / 2, b.y + b.height / 2])("
            + visible(selector)
            + "[0].getBoundingClientRect())");
  }

  double[] scrollTo(String selector) throws Exception {
    evaluate(visible(selector) + "[0].scrollIntoView({block: 'center'})");
    settle();
    return middle(selector);
  }

  void click(String selector) throws Exception {
    double[] at = scrollTo(selector);
    mouse("mousePressed", at[0], at[1]);
    mouse("mouseReleased", at[0], at[1]);
  }

  void mouse(String type, double x, double y) throws Exception {
    input(
        "dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
  }

  void press(String key) throws Exception {
    input("dispatchKeyEvent", Map.of("type", "keyDown", "key", key));
  }

  void type(String selector, String text) throws Exception {
    click(selector);
    input("insertText", Map.of("text", text));
  }

  void input(String method, Map<String, ?> parameters) throws Exception {
    send("Input." + method, parameters);
    settle();
  }

  private void settle() throws Exception {
    evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
  }

  JsonObject send(String method, Map<String, ?> parameters) throws Exception {
    JsonObject call =
        GSON.toJsonTree(Map.of("id", ++serial, "method", method, "params", parameters))
            .getAsJsonObject();
    if (session != null) {
      call.addProperty("sessionId", session);
    }
    socket.sendText(call.toString(), true).get();
    JsonObject reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (reply == null || reply.has("error")) {
      throw new AssertionError(method + " failed: " + reply);
    }
    return reply.getAsJsonObject("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      JsonObject json = JsonParser.parseString(message.toString()).getAsJsonObject();
      message.setLength(0);
      if (json.has("id")) {
        replies.add(json);
      } else if (isComplaint(json.get("method").getAsString(), json.getAsJsonObject("params"))) {
        complaints.add(json.toString());
      }
    }
    from.request(1);
    return null;
  }

  private static boolean isComplaint(String event, JsonObject parameters) {
    return switch (event) {
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" -> true;
      case "Network.requestWillBeSent" ->
          !parameters.getAsJsonObject("request").get("url").getAsString().matches("(file|blob):.*");
      default -> false;
    };
  }

  /** Returns once nothing writes to the profile any more. */
  void quit() throws Exception {
    List<ProcessHandle> children = process.descendants().toList();
    socket.sendText("{\"id\":0,\"method\":\"Browser.close\"}", true);
    if (!process.waitFor(10, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
