package org.smallarea.nodes.view;

import java.util.List;

/** All that a node's view shows. */
public record Report(String title, String summary, List<String> warnings, List<Chart> charts) {

  /** The form that KNIME saves with a workflow, and that {@link ReportPage} draws. */
  public String toJson() {
    return ReportJson.of(this);
  }
}
