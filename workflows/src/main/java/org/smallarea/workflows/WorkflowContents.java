package org.smallarea.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a workflow or a component, by their paths in its folder. */
final class WorkflowContents {
  private WorkflowContents() {}

  static SortedMap<String, byte[]> of(Workflow workflow) throws IOException {
    SortedMap<String, byte[]> files = nodes(workflow, true);
    put(files, WorkflowFormat.WORKFLOW_FILE, WorkflowFormat.workflow(workflow, true));
    files.put("workflow-metadata.xml", KnimeXml.metadata(workflow.description()));
    for (Map.Entry<String, Path> file : workflow.data().entrySet()) {
      files.put("data/" + file.getKey(), Files.readAllBytes(file.getValue()));
    }
    return files;
  }

  /** A component that is shared on its own, and so has no input. */
  static SortedMap<String, byte[]> of(Component component) {
    SortedMap<String, byte[]> files =
        component(component, ComponentFormat.sharedNode(component), false);
    put(files, ComponentFormat.TEMPLATE_FILE, ComponentFormat.template());
    return files;
  }

  private static SortedMap<String, byte[]> nodes(Workflow workflow, boolean hasInput) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (PlacedNode placed : workflow.nodes()) {
      boolean configured = hasInput && workflow.knowsItsInputs(placed);
      Optional<Component> component = workflow.component(placed);
      if (component.isPresent()) {
        SettingsTree outside = ComponentFormat.node(component.get(), placed.node(), configured);
        component(component.get(), outside, configured)
            .forEach((path, bytes) -> files.put(WorkflowFormat.nodeFolder(placed) + path, bytes));
      } else {
        putNode(files, placed, WorkflowFormat.node(placed.node(), configured));
      }
    }
    return files;
  }

  private static SortedMap<String, byte[]> component(
      Component component, SettingsTree outside, boolean hasInput) {
    Workflow contents = component.contents();
    SortedMap<String, byte[]> files = nodes(contents, hasInput);
    Map.of(component.entry(), component.inputs(), component.exit(), component.outputs())
        .forEach(
            (border, ports) ->
                putNode(
                    files,
                    border,
                    WorkflowFormat.node(border.node(), hasInput)
                        .withAll(ComponentFormat.border(ports))));
    put(files, WorkflowFormat.NODE_FILE, outside);
    put(
        files,
        WorkflowFormat.WORKFLOW_FILE,
        WorkflowFormat.workflow(contents, hasInput).with("name", contents.name()));
    files.put("component-metadata.xml", KnimeXml.metadata(component));
    return files;
  }

  private static void putNode(Map<String, byte[]> files, PlacedNode placed, SettingsTree node) {
    files.put(WorkflowFormat.nodeFile(placed), KnimeXml.settings(WorkflowFormat.NODE_FILE, node));
  }

  private static void put(Map<String, byte[]> files, String name, SettingsTree settings) {
    files.put(name, KnimeXml.settings(name, settings));
  }
}
