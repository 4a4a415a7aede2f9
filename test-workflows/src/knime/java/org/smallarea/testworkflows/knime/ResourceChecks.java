package org.smallarea.testworkflows.knime;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;
import org.smallarea.nodes.run.Limits;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.LargeCensus;
import org.smallarea.testworkflows.LargeSurvey;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.SmallAreaNodes;
import org.smallarea.workflows.Workflow;

/** How our nodes share KNIME's threads and memory. */
final class ResourceChecks {
  private static final int MEGABYTE = 1 << 20;

  private ResourceChecks() {}

  /**
   * @param longRun a case that computes on several threads until it is cancelled
   */
  static List<Check> all(TestCase longRun) {
    return List.of(
        NodeCheck.of("KNIME's thread limit holds", longRun, ResourceChecks::threadLimit),
        new Check("cached tables do not count as used memory", ResourceChecks::tableCache));
  }

  /** These need a KNIME with little memory. */
  static List<Check> inSmallHeap() {
    return List.of(new Check("a census larger than the heap", ResourceChecks::census));
  }

  private static void threadLimit(OpenWorkflow workflow, CaseLayout layout) throws Exception {
    OpenNode node = workflow.node(layout.node());
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int allowed = pool.getMaxThreads();
    pool.setMaxThreads(1);
    try {
      Failure.unless(!FittingThreads.usesWorkers(workflow, node), "it uses a second thread");
    } finally {
      pool.setMaxThreads(allowed);
    }
    Failure.unless(
        FittingThreads.usesWorkers(workflow, node)
            || Runtime.getRuntime().availableProcessors() == 1,
        "it uses one thread even without the limit");
  }

  /** Asks, as a node would, for memory that is free only once KNIME has let go of a table. */
  private static void tableCache(Path folder) throws Exception {
    Workflow source = new Workflow("cache", "");
    PlacedNode reader =
        source.add(
            BaseNodes.csvReader(source.carry(LargeSurvey.write(folder, 1_000).file())), 0, 0);
    source.connect(
        reader.output(),
        source
            .add(SmallAreaNodes.of("direct", Map.of("area", "area", "response", "y")), 1, 0)
            .input());
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      long before = usedMemory();
      workflow.execute();
      workflow.save();
      long cached = usedMemory() - before;
      Failure.unless(
          cached > 50 * MEGABYTE,
          "KNIME has cached only " + cached / MEGABYTE + " MB, so this shows nothing");
      double wanted = 0.75 * Runtime.getRuntime().maxMemory() - before - cached / 2.0;
      // The runner has a copy of this class, which is not the one that the installed nodes use.
      Platform.getBundle("org.smallarea.nodes")
          .loadClass(Limits.class.getName())
          .getMethod("requireMemory", double.class, String.class, String.class)
          .invoke(null, wanted, "The job", "Use less");
    } catch (InvocationTargetException e) {
      throw new Failure(String.valueOf(e.getCause()));
    }
  }

  private static void census(Path folder) throws Exception {
    Failure.unless(
        Runtime.getRuntime().maxMemory() < LargeCensus.BYTES, "the heap could hold the census");
    LargeCensus files = LargeCensus.write(folder);
    Workflow source = new Workflow("census", "");
    PlacedNode sample = source.add(BaseNodes.csvReader(source.carry(files.sample())), 0, 0);
    List<PlacedNode> models = new ArrayList<>();
    for (Path population : List.of(files.counted(), files.census())) {
      String count = population.equals(files.counted()) ? "count" : "";
      int row = 1 + models.size();
      PlacedNode reader = source.add(BaseNodes.csvReader(source.carry(population)), 0, row);
      PlacedNode model =
          source.add(
              SmallAreaNodes.of(
                  "hglm",
                  Map.of(
                      "area",
                      "area",
                      "response",
                      "y",
                      "numeric",
                      "a,b",
                      "categorical",
                      "c",
                      "count",
                      count)),
              1,
              row);
      source.connect(sample.output(), model.input("sample"));
      source.connect(reader.output(), model.input("population"));
      models.add(model);
    }
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      workflow.execute();
      TextTable.requireSame(
          workflow.node(models.get(0)).outputs().subList(0, 1),
          workflow.node(models.get(1)).outputs().subList(0, 1),
          "against distinct rows with counts");
    }
  }

  private static long usedMemory() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
