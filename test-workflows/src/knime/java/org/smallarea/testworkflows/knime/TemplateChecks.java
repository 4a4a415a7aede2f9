package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.FlowVariable;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;

/** The templates as the build wrote them, and the scheduled one as a batch run. */
record TemplateChecks(Path directory) {
  private static final String SCHEDULED = "5-scheduled-run.knwf";
  private static final String RESULT = "data/results/shares.csv";
  private static final String TWO_AREAS = "area,n1,n2,n3,n4,n5\nX,3,40,37,13,4\nY,1,36,38,15,1\n";

  List<Check> checks() throws IOException {
    List<Check> checks = new ArrayList<>();
    try (Stream<Path> archives = Files.list(directory)) {
      archives.sorted().map(ArchiveChecks::of).forEach(checks::add);
    }
    checks.add(new Check("scheduled run: variables choose the files", this::choosesFiles));
    checks.add(new Check("scheduled run: variables set the model", this::setsTheModel));
    checks.add(new Check("scheduled run: absolute paths", this::takesAbsolutePaths));
    checks.add(failing("too few effective draws", new FlowVariable("minimum_ess", 100_000.0)));
    checks.add(failing("too large an R-hat", new FlowVariable("maximum_rhat", 1.0)));
    checks.add(new Check("scheduled run: a failure keeps the last file", this::keepsTheLastFile));
    return checks;
  }

  private void choosesFiles(Path folder) throws Exception {
    Path workflow = unpack(folder);
    Files.writeString(workflow.resolve("data/two.csv"), TWO_AREAS);
    batch(
        workflow,
        BatchRun.SUCCEEDED,
        "input_file,two.csv,String",
        "output_file,other/two.csv,String");
    requireShares(workflow.resolve("data/other/two.csv"), 2);
    Failure.unless(Files.notExists(workflow.resolve(RESULT)), "the default file was written");
  }

  private void setsTheModel(Path folder) throws Exception {
    Path workflow = unpack(folder);
    String first = written(workflow);
    requireShares(workflow.resolve(RESULT), 35);
    Failure.unless(first.equals(written(workflow)), "the same run wrote another file");
    for (String variable : List.of("seed,7,int", "draws,2000,int", "confidence,0.8,double")) {
      Failure.unless(!first.equals(written(workflow, variable)), variable + " changed nothing");
    }
  }

  private void takesAbsolutePaths(Path folder) throws Exception {
    Path workflow;
    try (OpenWorkflow open = scheduled(folder)) {
      named(open, "String to Path").edit(TemplateChecks::chooseLocalFiles);
      open.save();
      workflow = open.folder();
    }
    Path input = Files.writeString(folder.resolve("in.csv"), TWO_AREAS);
    Path output = folder.resolve("out.csv");
    batch(
        workflow,
        BatchRun.SUCCEEDED,
        "input_file," + input + ",String",
        "output_file," + output + ",String");
    requireShares(output, 2);
  }

  /** It must be the Breakpoint that stops the run, after every diagnostic has been computed. */
  private Check failing(String fault, FlowVariable threshold) {
    return new Check(
        "scheduled run: " + fault + ", and nothing is written",
        folder -> {
          try (OpenWorkflow open = scheduled(folder)) {
            open.manager().addWorkflowVariables(false, threshold);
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
    String good = written(workflow);
    for (String fault :
        List.of("minimum_ess,100000,double", "draws,10,int", "input_file,absent.csv,String")) {
      batch(workflow, BatchRun.NODE_FAILED, "seed,7,int", fault);
      Failure.unless(
          good.equals(Files.readString(workflow.resolve(RESULT))), fault + " changed the file");
    }
  }

  private OpenWorkflow scheduled(Path folder) throws Exception {
    return OpenWorkflow.imported(directory.resolve(SCHEDULED), folder);
  }

  private Path unpack(Path folder) throws Exception {
    try (OpenWorkflow open = scheduled(folder)) {
      return open.folder();
    }
  }

  private static String written(Path workflow, String... variables) throws Exception {
    Files.deleteIfExists(workflow.resolve(RESULT));
    batch(workflow, BatchRun.SUCCEEDED, variables);
    return Files.readString(workflow.resolve(RESULT));
  }

  private static void batch(Path workflow, int expectedStatus, String... variables)
      throws Exception {
    int status = BatchRun.status(workflow, List.of(variables));
    Failure.unless(
        status == expectedStatus,
        List.of(variables) + " ended with status " + status + ", expected " + expectedStatus);
  }

  private static void requireShares(Path file, int areas) throws IOException {
    int rows = Files.readAllLines(file).size() - 1;
    Failure.unless(rows == 5 * areas, file + " has " + rows + " rows, for " + areas + " areas");
  }

  private static void chooseLocalFiles(NodeSettings model) throws InvalidSettingsException {
    NodeSettings fileSystem = model.getNodeSettings("file_system");
    fileSystem
        .getNodeSettings("file_system_chooser__Internals")
        .addString("convenience_fs_category", "LOCAL");
    NodeSettingsWO location = fileSystem.addNodeSettings("location_spec");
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
