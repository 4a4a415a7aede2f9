package org.smallarea.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workflow as KNIME reads it. The same workflow always gives the same bytes. */
public final class WorkflowFiles {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private WorkflowFiles() {}

  /** Writes a new folder, named after the workflow, in the directory, and returns it. */
  public static Path writeFolder(Workflow workflow, Path directory) throws IOException {
    Path folder =
        Files.createDirectory(Files.createDirectories(directory).resolve(workflow.name()));
    for (Map.Entry<String, byte[]> file : contents(workflow).entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
    return folder;
  }

  /** Writes or replaces the importable file NAME.knwf in the directory, and returns it. */
  public static Path writeArchive(Workflow workflow, Path directory) throws IOException {
    SortedMap<String, byte[]> contents = contents(workflow);
    Path archive = Files.createDirectories(directory).resolve(workflow.name() + ".knwf");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Map.Entry<String, byte[]> file : contents.entrySet()) {
        ZipEntry entry = new ZipEntry(workflow.name() + "/" + file.getKey());
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return archive;
  }

  private static SortedMap<String, byte[]> contents(Workflow workflow) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    files.put(
        WorkflowFormat.WORKFLOW_FILE,
        KnimeXml.settings(WorkflowFormat.WORKFLOW_FILE, WorkflowFormat.workflow(workflow)));
    files.put("workflow-metadata.xml", KnimeXml.metadata(workflow.description()));
    for (PlacedNode placed : workflow.nodes()) {
      SettingsTree node = WorkflowFormat.node(placed.node(), workflow.knowsItsInputs(placed));
      files.put(WorkflowFormat.nodeFile(placed), KnimeXml.settings(WorkflowFormat.NODE_FILE, node));
    }
    for (Map.Entry<String, Path> file : workflow.data().entrySet()) {
      files.put("data/" + file.getKey(), Files.readAllBytes(file.getValue()));
    }
    return files;
  }
}
