package org.smallarea.testworkflows.knime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.Annotation;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowFiles;

/** Workflows that come as .knwf files. */
final class ArchiveChecks {
  private static final String HEADING = "<h3>From file to file</h3>";

  private ArchiveChecks() {}

  /** Imports and executes the file, and takes it on the round trip. */
  static Check of(Path archive) {
    return new Check(
        String.valueOf(archive.getFileName()),
        folder -> {
          try (OpenWorkflow workflow = OpenWorkflow.imported(archive, folder)) {
            workflow.requireNoLoadWarning();
            workflow.execute();
            RoundTrip.take(workflow);
          }
        });
  }

  /** Takes a case with one output through all that the workflow writer can put in an archive. */
  static Check fromFileToFile(TestCase testCase) {
    return new Check(
        "an archive reads, estimates and writes",
        folder -> {
          Workflow source = new Workflow("From file to file", HEADING);
          source.annotate(new Annotation(HEADING, 0, -0.5, 3, 2.5));
          PlacedNode node = CaseLayout.addWithReaders(source, testCase, 0).node();
          String file = testCase.node().outputs().get(0).name() + ".csv";
          source.connect(node.output(), source.add(BaseNodes.csvWriter(file), 2, 0).input());
          Path archive = WorkflowFiles.writeArchive(source, folder);
          try (OpenWorkflow workflow = OpenWorkflow.imported(archive, folder.resolve("imported"))) {
            workflow.requireNoLoadWarning();
            workflow.execute();
            List<TextTable> written =
                TextTable.readOutputs(testCase.outputs(), workflow.folder().resolve("data"));
            TextTable.requireSame(
                testCase.expected().stream().map(ArchiveChecks::asKnimeWritesIt).toList(),
                written,
                "as written");
            Failure.unless(
                workflow.manager().getWorkflowAnnotations().stream()
                    .anyMatch(annotation -> annotation.getText().equals(HEADING)),
                "the annotation is lost");
            Failure.unless(
                workflow.manager().getMetadata().getDescription().orElse("").equals(HEADING),
                "the description is lost");
          }
        });
  }

  /** KNIME's CSV Writer has 1 and 0 for true and false. */
  private static TextTable asKnimeWritesIt(TextTable table) {
    Map<String, String> digits = Map.of("true", "1", "false", "0");
    return new TextTable(
        table.name(),
        table.columns(),
        table.rows().stream()
            .map(row -> row.stream().map(cell -> digits.getOrDefault(cell, cell)).toList())
            .toList());
  }
}
