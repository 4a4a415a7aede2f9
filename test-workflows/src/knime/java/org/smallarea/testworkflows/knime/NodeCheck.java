package org.smallarea.testworkflows.knime;

import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.workflows.Workflow;

/** A check on one node, in a workflow of its case. */
final class NodeCheck {
  /** What is checked. Nothing has been executed yet. */
  interface Body {
    void run(OpenWorkflow workflow, CaseLayout layout) throws Exception;
  }

  private NodeCheck() {}

  static Check of(String name, TestCase testCase, Body body) {
    return new Check(
        name,
        folder -> {
          Workflow source = new Workflow(testCase.name(), "");
          CaseLayout layout = CaseLayout.add(source, testCase, 0);
          try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
            body.run(workflow, layout);
          }
        });
  }
}
