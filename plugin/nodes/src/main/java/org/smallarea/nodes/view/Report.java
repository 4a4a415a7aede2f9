package org.smallarea.nodes.view;

import java.util.List;
import java.util.Optional;

/**
 * All that a node's view shows.
 *
 * @param advice a line for each option that is not at its recommended value
 */
public record Report(
    String title,
    Optional<Headline> headline,
    String summary,
    List<String> warnings,
    List<String> advice,
    Optional<MapView> map,
    List<Chart> charts,
    List<ReportTable> tables,
    Optional<Provenance> provenance) {

  /** A report of charts alone. */
  public Report(String title, String summary, List<String> warnings, List<Chart> charts) {
    this(
        title,
        Optional.empty(),
        summary,
        warnings,
        List.of(),
        Optional.empty(),
        charts,
        List.of(),
        Optional.empty());
  }

  /** For a host that has warnings of its own, such as those about a file. */
  public Report withWarnings(List<String> all) {
    return new Report(title, headline, summary, all, advice, map, charts, tables, provenance);
  }

  /** The form that KNIME saves with a workflow, and that {@link ReportPage} draws. */
  public String toJson() {
    return ReportJson.of(this);
  }
}
