package org.smallarea.testworkflows.knime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.smallarea.testworkflows.Failure;

/** An open dialog, worked through the services that KNIME's front end calls. */
final class Dialog {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MODEL_SCOPE = "#/properties/model/properties/";

  private final OpenNode node;
  private final JsonNode form;
  private final ObjectNode fields;

  /** What the node has provided for each field beside its value: choices, or a message. */
  private final Map<String, JsonNode> provided = new HashMap<>();

  Dialog(OpenNode node) throws IOException {
    this.node = node;
    JsonNode answer = JSON.readTree(services().callInitialDataService(wrapper()));
    Failure.unless(answer.has("result"), node.name() + "'s dialog does not load: " + answer);
    form = answer.get("result");
    Failure.unless(
        !form.at("/ui_schema/elements").isEmpty(), node.name() + "'s dialog shows nothing");
    fields = (ObjectNode) form.at("/data/model");
    take(form.path("initialUpdates"));
  }

  /** The values that the dialog holds. */
  JsonNode fields() {
    return fields.deepCopy();
  }

  /** The description of the widgets. */
  JsonNode layout() {
    return form.get("ui_schema");
  }

  /** What a list offers. */
  List<String> offered(String field) {
    List<String> ids = new ArrayList<>();
    provided
        .getOrDefault(field, JSON.nullNode())
        .forEach(choice -> ids.add(choice.get("id").asText()));
    return ids;
  }

  /** The messages that stand between the fields. */
  List<String> messages() {
    return provided.values().stream()
        .filter(state -> state.has("description"))
        .map(state -> state.get("description").asText())
        .toList();
  }

  /** Types into a text, number or choice field, which is named by its option's key. */
  void set(String key, String text) throws IOException {
    String field = fieldOf(key);
    Failure.unless(fields.has(field), node.name() + "'s dialog has no field " + field);
    if (fields.get(field).isNumber()) {
      fields.put(field, Double.parseDouble(text));
    } else if (form.at("/schema/properties/model/properties/" + field).has("oneOf")) {
      fields.put(field, text.toUpperCase(Locale.ROOT).replace('-', '_'));
    } else {
      fields.put(field, text);
    }
    changed(field);
  }

  /** Moves a line of a sortable list to its top. */
  void moveToTop(String field, int line) throws IOException {
    ArrayNode lines = (ArrayNode) fields.get(field);
    lines.insert(0, lines.remove(line));
    changed(field);
  }

  /** Makes every call that changing a field would make, and changes nothing. */
  void requireUpdatesAnswer() throws IOException {
    for (JsonNode update : form.path("globalUpdates")) {
      call(update);
    }
  }

  /** Presses OK. */
  void apply() throws IOException {
    ObjectNode request = JSON.createObjectNode();
    request.set("data", form.get("data"));
    request.set("flowVariableSettings", form.get("flowVariableSettings"));
    JsonNode answer = JSON.readTree(services().callApplyDataService(wrapper(), request.toString()));
    services().deactivateDataServices(wrapper());
    Failure.unless(
        answer.path("isApplied").asBoolean(), node.name() + "'s dialog does not apply: " + answer);
  }

  /** Keeps the dialog's description, for reading it without a desktop. */
  void writeTo(Path file) throws IOException {
    Files.writeString(file, form.toPrettyString());
  }

  /** {@code single-psu} is held in {@code singlePsu}. */
  static String fieldOf(String key) {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private void changed(String field) throws IOException {
    for (JsonNode update : form.path("globalUpdates")) {
      if (update.at("/trigger/scope").asText().equals(MODEL_SCOPE + field)) {
        for (String next : take(call(update))) {
          changed(next);
        }
      }
    }
  }

  private JsonNode call(JsonNode update) throws IOException {
    ObjectNode dependencies = JSON.createObjectNode();
    for (JsonNode scope : update.get("dependencies")) {
      ObjectNode entry = dependencies.putArray(scope.asText()).addObject();
      entry.putArray("indices");
      entry.set("value", fields.get(scope.asText().substring(MODEL_SCOPE.length())));
    }
    ObjectNode request =
        JSON.createObjectNode()
            .put("jsonrpc", "2.0")
            .put("id", 1)
            .put("method", "settings.update2");
    request.putArray("params").addNull().add(update.get("trigger")).add(dependencies);
    JsonNode answer = JSON.readTree(services().callRpcDataService(wrapper(), request.toString()));
    Failure.unless(
        answer.at("/result/state").asText().equals("SUCCESS"),
        node.name() + "'s dialog does not update on " + update.get("trigger") + ": " + answer);
    return answer.at("/result/result");
  }

  /** Takes in what the node has provided, and gives the fields whose value it has set. */
  private List<String> take(JsonNode results) {
    List<String> set = new ArrayList<>();
    for (JsonNode result : results) {
      String target =
          result.path(result.has("scope") ? "scope" : "id").asText().replace(MODEL_SCOPE, "");
      JsonNode value = result.at("/values/0/value");
      if (result.hasNonNull("providedOptionName")) {
        provided.put(target, value);
      } else {
        fields.set(target, value);
        set.add(target);
      }
    }
    return set;
  }

  private NodeWrapper wrapper() {
    return NodeWrapper.of(node.container());
  }

  private static DataServiceManager<NodeWrapper> services() {
    return NodeDialogManager.getInstance().getDataServiceManager();
  }
}
