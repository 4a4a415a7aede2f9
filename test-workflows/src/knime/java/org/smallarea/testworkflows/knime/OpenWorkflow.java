package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowEvent;
import org.knime.core.node.workflow.WorkflowListener;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowFiles;

/** A workflow that KNIME has loaded. */
final class OpenWorkflow implements AutoCloseable {
  private static final int PATIENCE_MINUTES = 10;

  private final Path folder;
  private WorkflowLoadResult loaded;

  private OpenWorkflow(Path folder) throws Exception {
    this.folder = folder;
    loaded = load(folder);
  }

  /** Writes the workflow to the directory and opens it. */
  static OpenWorkflow of(Workflow workflow, Path directory) throws Exception {
    return new OpenWorkflow(WorkflowFiles.writeFolder(workflow, directory));
  }

  /** Unpacks a .knwf file into a new or empty directory and opens it. */
  static OpenWorkflow imported(Path archive, Path directory) throws Exception {
    FileUtil.unzip(archive.toFile(), Files.createDirectories(directory).toFile());
    return new OpenWorkflow(onlyFolderIn(directory));
  }

  static OpenWorkflow at(Path folder) throws Exception {
    return new OpenWorkflow(folder);
  }

  Path folder() {
    return folder;
  }

  WorkflowManager manager() {
    return loaded.getWorkflowManager();
  }

  /** Fails if a user would have been shown anything on opening the workflow. */
  void requireNoLoadWarning() {
    Failure.unless(
        loaded.getType() == LoadResultEntryType.Ok,
        "loading gave " + loaded.getFilteredError("", LoadResultEntryType.Warning));
  }

  OpenNode node(PlacedNode placed) {
    return node(manager().getID().createChild(placed.id()));
  }

  OpenNode node(NodeID id) {
    return new OpenNode((NativeNodeContainer) manager().getNodeContainer(id));
  }

  /** Puts a new, unconnected node of the same kind in the place of one. */
  OpenNode replaceByNew(PlacedNode placed) throws Exception {
    manager().removeNode(node(placed).container().getID());
    return node(
        manager()
            .createAndAddNode(
                FileNativeNodeContainerPersistor.loadNodeFactory(placed.node().type().factory())));
  }

  /** Gives a node the inputs of the case's own node. */
  void connect(CaseLayout layout, OpenNode node) {
    layout
        .sources()
        .forEach(
            (port, source) ->
                manager()
                    .addConnection(
                        node(source).container().getID(),
                        1,
                        node.container().getID(),
                        layout.node().input(port.name()).index()));
  }

  /** The nodes outside components and metanodes, by their number. */
  List<OpenNode> nodes() {
    return manager().getNodeContainers().stream()
        .filter(NativeNodeContainer.class::isInstance)
        .sorted(Comparator.comparing(NodeContainer::getID))
        .map(node -> new OpenNode((NativeNodeContainer) node))
        .toList();
  }

  List<OpenNode> ourNodes() {
    return nodes().stream().filter(OpenNode::isOurs).toList();
  }

  /** The outputs of all our nodes, which must be executed. */
  List<TextTable> ourOutputs() {
    List<TextTable> tables = new ArrayList<>();
    ourNodes().forEach(node -> tables.addAll(node.outputs()));
    return tables;
  }

  /** Executes what can be executed. A node may fail. */
  void attempt() throws InterruptedException {
    manager().executeAll();
    awaitEnd();
  }

  /** Executes every node. */
  void execute() throws InterruptedException {
    attempt();
    nodes().forEach(OpenNode::requireExecuted);
  }

  void awaitEnd() throws InterruptedException {
    Failure.unless(
        manager().waitWhileInExecution(PATIENCE_MINUTES, TimeUnit.MINUTES),
        "still running after " + PATIENCE_MINUTES + " minutes");
  }

  void save() throws Exception {
    manager().save(folder.toFile(), new ExecutionMonitor(), true);
  }

  /** Saves, closes and opens the workflow. Nodes taken from it before are no longer valid. */
  void reload() throws Exception {
    save();
    close();
    loaded = load(folder);
    requireNoLoadWarning();
  }

  @Override
  public void close() {
    WorkflowManager manager = manager();
    if (WorkflowManager.ROOT.containsNodeContainer(manager.getID())) {
      manager.cancelExecution();
      try {
        awaitEnd();
        remove(manager);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * KNIME drops a closed workflow's pages in listeners on another thread, and gives the next
   * workflow the same node ids. Ours is the last listener, so after it no old page can be served.
   */
  private static void remove(WorkflowManager manager) throws InterruptedException {
    CountDownLatch removed = new CountDownLatch(1);
    WorkflowListener last =
        event -> {
          if (event.getType() == WorkflowEvent.Type.NODE_REMOVED) {
            removed.countDown();
          }
        };
    WorkflowManager.ROOT.addListener(last);
    try {
      WorkflowManager.ROOT.removeProject(manager.getID());
      Failure.unless(removed.await(1, TimeUnit.MINUTES), "the workflow does not close");
    } finally {
      WorkflowManager.ROOT.removeListener(last);
    }
  }

  private static WorkflowLoadResult load(Path folder) throws Exception {
    WorkflowLoadHelper helper =
        new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
    WorkflowLoadResult result =
        WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
    Failure.unless(
        !result.hasErrors(),
        "loading gave " + result.getFilteredError("", LoadResultEntryType.Error));
    return result;
  }

  private static Path onlyFolderIn(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      List<Path> found = entries.toList();
      Failure.unless(found.size() == 1, "an archive must hold one folder, not " + found);
      return found.get(0);
    }
  }
}
