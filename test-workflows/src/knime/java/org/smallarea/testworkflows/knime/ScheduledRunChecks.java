package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.knime.BatchRun.Field;

/** The scheduled template, set up by its form and as a batch run. */
record ScheduledRunChecks(Path archive) {
  private static final String RESULT = "data/results/shares.csv";
  private static final String TWO_AREAS = "area,n1,n2,n3,n4,n5\nX,3,40,37,13,4\nY,1,36,38,15,1\n";

  List<Check> checks() {
    return List.of(
        new Check("scheduled run: its form has every field", this::hasAForm),
        new Check("scheduled run: the form and a batch run agree", this::agreesWithTheForm),
        new Check("scheduled run: options choose the files", this::choosesFiles),
        new Check("scheduled run: options set the model", this::setsTheModel),
        new Check("scheduled run: absolute paths", this::takesAbsolutePaths),
        new Check(
            "scheduled run: other columns under the old name stop it", this::refusesOtherColumns),
        failing("too few effective draws", Map.of(Field.MINIMUM_ESS, "100000")),
        failing("too large an R-hat", Map.of(Field.MAXIMUM_RHAT, "1.0")),
        new Check("scheduled run: a failure keeps the last file", this::keepsTheLastFile));
  }

  private void hasAForm(Path folder) throws Exception {
    try (OpenWorkflow open = scheduled(folder)) {
      Set<String> shown =
          open.manager().getConfigurationNodes(true).values().stream()
              .map(node -> node.getParameterName())
              .collect(Collectors.toSet());
      Set<String> documented =
          Stream.of(Field.values()).map(field -> field.parameter).collect(Collectors.toSet());
      Failure.unless(shown.equals(documented), "the form has " + shown);
    }
  }

  private void agreesWithTheForm(Path folder) throws Exception {
    Path workflow = unpack(folder);
    Map<Field, String> values =
        Map.of(Field.SEED, "7", Field.DRAWS, "3000", Field.CONFIDENCE, "0.8");
    String byBatch = written(workflow, values);
    Files.delete(workflow.resolve(RESULT));
    Failure.unless(
        BatchRun.throughTheForm(workflow, values) == BatchRun.SUCCEEDED, "a node failed");
    Failure.unless(byBatch.equals(Files.readString(workflow.resolve(RESULT))), "the files differ");
  }

  private void choosesFiles(Path folder) throws Exception {
    Path workflow = unpack(folder);
    Files.writeString(workflow.resolve("data/two.csv"), TWO_AREAS);
    batch(
        workflow,
        BatchRun.SUCCEEDED,
        Map.of(Field.INPUT_FILE, "two.csv", Field.OUTPUT_FILE, "other/two.csv"));
    requireShares(workflow.resolve("data/other/two.csv"), 2);
    Failure.unless(Files.notExists(workflow.resolve(RESULT)), "the default file was written");
  }

  private void setsTheModel(Path folder) throws Exception {
    Path workflow = unpack(folder);
    String first = written(workflow, Map.of());
    requireShares(workflow.resolve(RESULT), 35);
    Failure.unless(first.equals(written(workflow, Map.of())), "the same run wrote another file");
    for (Map<Field, String> change :
        List.of(
            Map.of(Field.SEED, "7"),
            Map.of(Field.DRAWS, "2000"),
            Map.of(Field.CONFIDENCE, "0.8"))) {
      Failure.unless(!first.equals(written(workflow, change)), change + " changed nothing");
    }
  }

  private void takesAbsolutePaths(Path folder) throws Exception {
    Path workflow;
    try (OpenWorkflow open = scheduled(folder)) {
      named(open, "CSV Reader").edit(model -> chooseLocalFiles(model, "file_selection"));
      named(open, "CSV Writer").edit(model -> chooseLocalFiles(model, "file_chooser_settings"));
      open.save();
      workflow = open.folder();
    }
    Path input = Files.writeString(folder.resolve("in.csv"), TWO_AREAS);
    Path output = folder.resolve("out.csv");
    batch(
        workflow,
        BatchRun.SUCCEEDED,
        Map.of(Field.INPUT_FILE, input.toString(), Field.OUTPUT_FILE, output.toString()));
    requireShares(output, 2);
  }

  /** The reader remembers the columns of its file, and must not put their names on others. */
  private void refusesOtherColumns(Path folder) throws Exception {
    Path workflow = unpack(folder);
    Path input = workflow.resolve("data/bmi_simulated35.csv");
    Files.writeString(input, Files.readString(input).replace("n1,n2", "n2,n1"));
    batch(workflow, BatchRun.NODE_FAILED, Map.of());
  }

  /** It must be the Breakpoint that stops the run, after every diagnostic has been computed. */
  private Check failing(String fault, Map<Field, String> threshold) {
    return new Check(
        "scheduled run: " + fault + ", and nothing is written",
        folder -> {
          try (OpenWorkflow open = scheduled(folder)) {
            BatchRun.fillIn(open, threshold);
            open.attempt();
            open.ourNodes().forEach(OpenNode::requireExecuted);
            named(open, "Breakpoint").requireMessage("A diagnostic failed");
            Failure.unless(!named(open, "CSV Writer").isExecuted(), "the writer has run");
            Failure.unless(
                Files.notExists(open.folder().resolve(RESULT).getParent()), "it has written");
          }
        });
  }

  private void keepsTheLastFile(Path folder) throws Exception {
    Path workflow = unpack(folder);
    String good = written(workflow, Map.of());
    Map<Field, String> faults =
        Map.of(
            Field.MINIMUM_ESS,
            "100000",
            Field.MAXIMUM_RHAT,
            "1.0",
            Field.DRAWS,
            "10",
            Field.INPUT_FILE,
            "absent.csv");
    for (Map.Entry<Field, String> fault : faults.entrySet()) {
      batch(
          workflow,
          BatchRun.NODE_FAILED,
          Map.of(Field.SEED, "7", fault.getKey(), fault.getValue()));
      Failure.unless(
          good.equals(Files.readString(workflow.resolve(RESULT))), fault + " changed the file");
    }
  }

  private OpenWorkflow scheduled(Path folder) throws Exception {
    return OpenWorkflow.imported(archive, folder);
  }

  private Path unpack(Path folder) throws Exception {
    try (OpenWorkflow open = scheduled(folder)) {
      return open.folder();
    }
  }

  private static String written(Path workflow, Map<Field, String> values) throws Exception {
    Files.deleteIfExists(workflow.resolve(RESULT));
    batch(workflow, BatchRun.SUCCEEDED, values);
    return Files.readString(workflow.resolve(RESULT));
  }

  private static void batch(Path workflow, int expectedStatus, Map<Field, String> values)
      throws Exception {
    int status = BatchRun.status(workflow, values);
    Failure.unless(
        status == expectedStatus,
        values + " ended with status " + status + ", expected " + expectedStatus);
  }

  private static void requireShares(Path file, int areas) throws IOException {
    int rows = Files.readAllLines(file).size() - 1;
    Failure.unless(rows == 5 * areas, file + " has " + rows + " rows, for " + areas + " areas");
  }

  private static void chooseLocalFiles(NodeSettings model, String key)
      throws InvalidSettingsException {
    NodeSettings fileSystem = model.getNodeSettings("settings").getNodeSettings(key);
    fileSystem
        .getNodeSettings("file_system_chooser__Internals")
        .addString("convenience_fs_category", "LOCAL");
    String path = fileSystem.getNodeSettings("path").getString("path");
    NodeSettingsWO location = fileSystem.addNodeSettings("path");
    location.addString("path", path);
    location.addBoolean("location_present", true);
    location.addString("file_system_type", "LOCAL");
  }

  private static OpenNode named(OpenWorkflow workflow, String start) {
    return workflow.nodes().stream()
        .filter(node -> node.name().startsWith(start))
        .findFirst()
        .orElseThrow(() -> new Failure("there is no " + start));
  }
}
