package org.smallarea.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowFiles;

/** Writes every template, and the shareable component, as a .knwf file. */
public final class Templates {
  private Templates() {}

  /** Takes the folder of example data, and the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    Path data = Path.of(arguments[0]);
    Path directory = Path.of(arguments[1]);
    for (Workflow template : all(data)) {
      WorkflowFiles.writeArchive(template, directory);
    }
    WorkflowFiles.writeArchive(TableComponent.component(data), directory.resolve("components"));
  }

  static List<Workflow> all(Path data) {
    return List.of(
        CountyEstimates.workflow(data),
        PollToDistricts.workflow(data),
        OrderedCategories.workflow(data),
        DomainMeans.workflow(data),
        ScheduledRun.workflow(data),
        PovertyTable.workflow(data),
        ChangeOverTime.workflow(data),
        ReadyMadeTable.workflow(data));
  }
}
