package org.smallarea.testworkflows.knime;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.LargeSurvey;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.SmallAreaNodes;
import org.smallarea.workflows.Workflow;

/** A table that KNIME keeps on disk, and on which a fit lasts long enough to be caught running. */
final class LargeTableChecks {
  private static final Map<String, String> DIRECT = Map.of("area", "area", "response", "y");

  private LargeTableChecks() {}

  static List<Check> all() {
    return List.of(
        new Check("a million rows: direct means", LargeTableChecks::directMeans),
        new Check("a million rows: a cancel, then two models at once", LargeTableChecks::models),
        cancelled("gp-binomial", Map.of()),
        cancelled("gp-irt", Map.of("item", "item")));
  }

  /** With some 50,000 profiles, a Gaussian process takes long enough. */
  private static Check cancelled(String id, Map<String, String> ownOptions) {
    return new Check(
        "cancel-" + id,
        folder -> {
          Map<String, String> options = new HashMap<>(ownOptions);
          options.putAll(Map.of("area", "area", "response", "y", "numeric", "x"));
          Workflow source = new Workflow(id, "");
          PlacedNode reader =
              source.add(
                  BaseNodes.csvReader(source.carry(LargeSurvey.write(folder, 50).file())), 0, 0);
          PlacedNode model = source.add(SmallAreaNodes.of(id, options), 1, 0);
          source.connect(reader.output(), model.input());
          try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
            FittingThreads.cancelInMidFit(workflow, workflow.node(model));
          }
        });
  }

  private static void directMeans(Path folder) throws Exception {
    LargeSurvey survey = LargeSurvey.write(folder, 1_000);
    Workflow source = new Workflow("direct", "");
    PlacedNode reader = source.add(BaseNodes.csvReader(source.carry(survey.file())), 0, 0);
    PlacedNode direct = source.add(SmallAreaNodes.of("direct", DIRECT), 1, 0);
    source.connect(reader.output(), direct.input());
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      workflow.execute();
      TextTable means = workflow.node(direct).outputs().get(0).select(survey.means().columns());
      TextTable.requireSame(List.of(survey.means()), List.of(means), "after executing");
    }
  }

  /** The models differ, so that anything shared between the two runs would show. */
  private static void models(Path folder) throws Exception {
    Workflow source = new Workflow("models", "");
    Path file = LargeSurvey.write(folder, 1_000).file();
    PlacedNode reader = source.add(BaseNodes.csvReader(source.carry(file)), 0, 0);
    List<PlacedNode> models =
        List.of(
            addModel(source, reader, "laplace", 0), addModel(source, reader, "h-likelihood", 1));
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      List<OpenNode> nodes = models.stream().map(workflow::node).toList();
      FittingThreads.cancelInMidFit(workflow, nodes.get(0));

      for (OpenNode node : nodes) {
        workflow.manager().executeUpToHere(node.container().getID());
        workflow.awaitEnd();
      }
      List<TextTable> alone = workflow.ourOutputs();

      nodes.forEach(OpenNode::reset);
      workflow.manager().executeAll();
      FittingThreads.awaitFits(workflow, 2);
      workflow.awaitEnd();
      TextTable.requireSame(alone, workflow.ourOutputs(), "run at the same time");
    }
  }

  private static PlacedNode addModel(Workflow source, PlacedNode reader, String method, int row) {
    Map<String, String> options =
        Map.of("area", "area", "response", "y", "numeric", "x", "method", method);
    PlacedNode model = source.add(SmallAreaNodes.of("hglm", options), 1, row);
    source.connect(reader.output(), model.input());
    return model;
  }
}
