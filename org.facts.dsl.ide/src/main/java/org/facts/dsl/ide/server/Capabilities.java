package org.facts.dsl.ide.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.jspecify.annotations.Nullable;

/** What the editor said it can do. */
final class Capabilities {
  private final JsonElement declared;

  Capabilities(@Nullable ClientCapabilities capabilities) {
    // As a tree, since any level of it may be missing.
    declared = new MessageJsonHandler(Map.of()).getGson().toJsonTree(capabilities);
  }

  /** Whether the capability at a path such as {@code window.workDoneProgress} is there and on. */
  boolean has(String path) {
    JsonElement node = declared;
    for (String step : path.split("\\.", -1)) {
      node = node != null && node.isJsonObject() ? node.getAsJsonObject().get(step) : null;
    }
    return node != null && !node.equals(new JsonPrimitive(false));
  }
}
