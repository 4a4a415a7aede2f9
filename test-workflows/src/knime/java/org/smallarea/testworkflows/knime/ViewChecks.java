package org.smallarea.testworkflows.knime;

import java.util.List;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TestCase;

/** How a node's report is kept and served. */
final class ViewChecks {
  private ViewChecks() {}

  static List<Check> all(TestCase direct) {
    return List.of(
        NodeCheck.of("view: a copied node shows its own report", direct, ViewChecks::copied),
        NodeCheck.of("view: the report is saved once", direct, ViewChecks::savedOnce));
  }

  /** The two are opened together, as on a component's page. */
  private static void copied(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    WorkflowManager manager = workflow.manager();
    OpenNode original = workflow.node(layout.node());
    WorkflowCopyContent content =
        WorkflowCopyContent.builder().setNodeIDs(original.container().getID()).build();
    OpenNode copy = workflow.node(manager.copyFromAndPasteHere(manager, content).getNodeIDs()[0]);
    workflow.connect(layout, copy);
    copy.edit(model -> model.addString("response", "meals"));
    workflow.execute();

    List<String> reports = List.of(Views.report(original), Views.report(copy));
    Failure.unless(
        Views.frame(original).equals(Views.frame(copy)) && !Views.frame(copy).contains("echarts"),
        "a page holds a report, and cannot know whose");
    Failure.unless(
        !reports.get(0).contains("meals") && reports.get(1).contains("meals"),
        "a view has the other node's report");
  }

  private static void savedOnce(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    workflow.execute();
    DataColumnDomain domain =
        Views.stored(workflow.node(layout.node())).getDataTableSpec().getColumnSpec(0).getDomain();
    Failure.unless(
        !domain.hasValues() || domain.getValues().isEmpty(),
        "the column's domain holds the report too");
  }
}
