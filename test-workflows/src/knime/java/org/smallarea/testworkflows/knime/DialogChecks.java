package org.smallarea.testworkflows.knime;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TestCase;

/** What keeps a dialog from misleading its user. */
final class DialogChecks {
  private DialogChecks() {}

  static List<Check> all(Function<String, TestCase> cases) {
    return List.of(
        NodeCheck.of(
            "dialog: categories can be put in order",
            cases.apply("multinomial"),
            DialogChecks::order),
        NodeCheck.of(
            "dialog: a typed 95 stays 95, and is refused",
            cases.apply("direct"),
            DialogChecks::typedNumber),
        NodeCheck.of(
            "dialog: covariates are those of both tables",
            cases.apply("columns-text"),
            DialogChecks::covariates),
        NodeCheck.of(
            "dialog: results are no covariates",
            cases.apply("fay-herriot"),
            DialogChecks::noResults),
        NodeCheck.of(
            "dialog: the value that counts as yes",
            cases.apply("columns-text"),
            DialogChecks::yesValue),
        NodeCheck.of(
            "dialog: the kind follows the response",
            cases.apply("columns-text"),
            DialogChecks::kindOfResponse),
        NodeCheck.of(
            "dialog: error or variance is one choice",
            cases.apply("fay-herriot"),
            DialogChecks::alternatives),
        NodeCheck.of(
            "dialog: a guess warns until it is applied",
            cases.apply("direct"),
            DialogChecks::guessWarning));
  }

  private static void typedNumber(OpenWorkflow workflow, CaseLayout layout) throws IOException {
    OpenNode node = workflow.node(layout.node());
    Dialog dialog = new Dialog(node);
    Failure.unless(
        dialog.layout().findValues("max").isEmpty() && dialog.layout().findValues("min").isEmpty(),
        "a field has a bound, to which KNIME's front end would move a typed value");
    requireEqual(List.of(), dialog.messages(), "the messages at first");
    dialog.set("confidence", "95");
    Failure.unless(
        dialog.messages().toString().contains("below 1"), "the dialog says " + dialog.messages());
    dialog.apply();
    Failure.unless(!node.isConfigured(), "the node is ready to run");
    node.requireMessage("\"95\"");
    dialog = new Dialog(node);
    requireEqual(95.0, dialog.fields().get("confidence").asDouble(), "the level on reopening");
    dialog.set("confidence", "0.95");
    requireEqual(List.of(), dialog.messages(), "the messages after correcting it");
  }

  private static void covariates(OpenWorkflow workflow, CaseLayout layout) throws IOException {
    Dialog dialog = new Dialog(workflow.node(layout.node()));
    requireEqual(
        List.of("name", "tract", "number", "age", "urban"),
        dialog.offered("categorical"),
        "the offer");
    dialog.set("area", "name");
    requireEqual(
        List.of("code", "tract", "number", "age", "urban"),
        dialog.offered("categorical"),
        "the offer with another area");
  }

  private static void noResults(OpenWorkflow workflow, CaseLayout layout) throws IOException {
    List<String> offered = new Dialog(workflow.node(layout.node())).offered("numeric");
    Failure.unless(
        offered.contains("meals") && Stream.of("se", "lower", "upper").noneMatch(offered::contains),
        "it offers " + offered);
  }

  private static void yesValue(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    workflow.execute();
    OpenNode node = workflow.node(layout.node());
    Dialog dialog = new Dialog(node);
    Failure.unless(
        !dialog.fields().get("positiveNeeded").asBoolean(), "it is shown for true and false");
    dialog.set("response", "sex");
    Failure.unless(
        dialog.fields().get("positiveNeeded").asBoolean(), "it is hidden for male and female");
    requireEqual(List.of("", "male", "female"), dialog.offered("positive"), "the offer");
    dialog.set("positive", "female");
    dialog.apply();
    workflow.execute();
  }

  private static void kindOfResponse(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    workflow.execute();
    Dialog dialog = new Dialog(workflow.node(layout.node()));
    dialog.set("response", "income");
    requireEqual("GAUSSIAN", dialog.fields().get("family").asText(), "the kind for income");
    dialog.set("family", "gamma");
    dialog.set("response", "weight");
    requireEqual("GAMMA", dialog.fields().get("family").asText(), "the user's own kind");
    dialog.set("response", "item1");
    requireEqual("BINOMIAL", dialog.fields().get("family").asText(), "the kind for true and false");
  }

  private static void alternatives(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    OpenNode node = workflow.node(layout.node());
    Dialog dialog = new Dialog(node);
    dialog.set("seSwitch", "variance");
    dialog.set("variance", "se");
    dialog.apply();
    JsonNode fields = new Dialog(node).fields();
    requireEqual(
        List.of("VARIANCE", "", "se"),
        Stream.of("seSwitch", "se", "variance").map(field -> fields.get(field).asText()).toList(),
        "the switch and its columns on reopening");
    workflow.execute();
  }

  private static void order(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    OpenNode node = workflow.node(layout.node());
    Dialog dialog = new Dialog(node);
    requireEqual(
        List.of("n1", "n2", "n3", "n4", "n5"),
        dialog.fields().get("categoryOrder").findValuesAsText("name"),
        "the categories at first");
    dialog.moveToTop("categoryOrder", 1);
    dialog.apply();
    workflow.execute();
    List<List<String>> quantities = node.outputs().get(0).select(List.of("quantity")).rows();
    requireEqual(
        List.of(List.of("n2"), List.of("n1"), List.of("n3")),
        quantities.subList(0, 3),
        "the first estimates");
  }

  private static void guessWarning(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    OpenNode added = workflow.replaceByNew(layout.node());
    int number = added.container().getID().getIndex();
    workflow.connect(layout, added);
    added.requireMessage("Columns were guessed");
    String warning = added.message();

    workflow.reload();
    OpenNode node = workflow.node(workflow.manager().getID().createChild(number));
    workflow.execute();
    node.requireMessage(warning);
    new Dialog(node).apply();
    workflow.execute();
    Failure.unless(!node.message().contains("guessed"), "the warning survives Apply");
  }

  private static void requireEqual(Object expected, Object found, String what) {
    Failure.unless(expected.equals(found), what + ": " + found + ", expected " + expected);
  }
}
