package org.smallarea.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowFiles;

/** Writes every template as a .knwf file. */
public final class Templates {
  private Templates() {}

  /** Takes the folder of example data, and the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    for (Workflow template : all(Path.of(arguments[0]))) {
      WorkflowFiles.writeArchive(template, Path.of(arguments[1]));
    }
  }

  static List<Workflow> all(Path data) {
    return List.of(
        CountyEstimates.workflow(data),
        PollToDistricts.workflow(data),
        OrderedCategories.workflow(data),
        DomainMeans.workflow(data),
        ScheduledRun.workflow(data),
        PovertyTable.workflow(data),
        ChangeOverTime.workflow(data));
  }
}
