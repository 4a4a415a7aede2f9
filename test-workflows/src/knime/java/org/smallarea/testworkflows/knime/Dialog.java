package org.smallarea.testworkflows.knime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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

  Dialog(OpenNode node) throws IOException {
    this.node = node;
    JsonNode answer = JSON.readTree(services().callInitialDataService(wrapper()));
    Failure.unless(answer.has("result"), node.name() + "'s dialog does not load: " + answer);
    form = answer.get("result");
    Failure.unless(
        !form.at("/ui_schema/elements").isEmpty(), node.name() + "'s dialog shows nothing");
    fields = (ObjectNode) form.at("/data/model");
    takeProposedValues();
  }

  /** The values that the dialog shows. */
  JsonNode fields() {
    return fields.deepCopy();
  }

  /** Types into a text, number or choice field. */
  void set(String field, String text) {
    Failure.unless(fields.has(field), node.name() + "'s dialog has no field " + field);
    if (fields.get(field).isNumber()) {
      fields.put(field, Double.parseDouble(text));
    } else if (form.at("/schema/properties/model/properties/" + field).has("oneOf")) {
      fields.put(field, text.toUpperCase(Locale.ROOT).replace('-', '_'));
    } else {
      fields.put(field, text);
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

  /** On opening, the front end puts the values that the node proposes into their fields. */
  private void takeProposedValues() {
    for (JsonNode update : form.path("initialUpdates")) {
      String scope = update.path("scope").asText();
      if (scope.startsWith(MODEL_SCOPE) && !update.hasNonNull("providedOptionName")) {
        fields.set(scope.substring(MODEL_SCOPE.length()), update.at("/values/0/value"));
      }
    }
  }

  private NodeWrapper wrapper() {
    return NodeWrapper.of(node.container());
  }

  private static DataServiceManager<NodeWrapper> services() {
    return NodeDialogManager.getInstance().getDataServiceManager();
  }
}
