package org.smallarea.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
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
    for (Map.Entry<String, byte[]> file : WorkflowContents.of(workflow).entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
    return folder;
  }

  /** Writes or replaces the importable file NAME.knwf, with a preview, and returns it. */
  public static Path writeArchive(Workflow workflow, Path directory) throws IOException {
    return archive(workflow, WorkflowContents.of(workflow), directory);
  }

  /** The same for a component, which KNIME imports as a shared one. */
  public static Path writeArchive(Component component, Path directory) throws IOException {
    return archive(component.contents(), WorkflowContents.of(component), directory);
  }

  private static Path archive(Workflow workflow, SortedMap<String, byte[]> contents, Path directory)
      throws IOException {
    contents.put(Preview.FILE, Preview.of(workflow));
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
}
