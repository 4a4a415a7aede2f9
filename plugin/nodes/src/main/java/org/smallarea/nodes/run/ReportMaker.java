package org.smallarea.nodes.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Report;
import org.smallarea.nodes.view.ReportTable;

/** Makes every node's report from what the node gave and how it was run. */
final class ReportMaker {
  /** Shown wherever a node has them, after its first output. */
  private static final Set<String> SUMMARY_PORTS =
      Set.of("overall", "changes", "items", "parameters", "fit");

  private ReportMaker() {}

  /** The report, with {@code tables} as they leave the ports. */
  static Report of(NodeRun run, NodeOutput output, List<Table> tables) {
    Configuration configuration = run.configuration();
    return new Report(
        configuration.spec().name(),
        output.headline(),
        output.summary(),
        run.warnings(),
        configuration.settings().againstRecommendation().stream()
            .map(option -> advice(configuration, option))
            .toList(),
        output.map(),
        output.charts(),
        shown(configuration, tables),
        Optional.of(RunRecord.of(run, output.methods())));
  }

  private static <T> String advice(Configuration configuration, Option<T> option) {
    return "This run has %s set to %s. The recommended value is %s."
        .formatted(
            option.about().phrase(),
            option.format(configuration.get(option)),
            option.format(option.recommended()));
  }

  private static List<ReportTable> shown(Configuration configuration, List<Table> tables) {
    List<ReportTable> shown = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      OutputPort port = configuration.outputs().get(i);
      // Columns that a host appends to an input mean nothing without it.
      boolean main = i == 0 && port.appendsTo().isEmpty();
      if ((main || SUMMARY_PORTS.contains(port.name())) && tables.get(i).rows() > 0) {
        Table table = tables.get(i);
        String level =
            RunFacts.confidenceLevel(configuration)
                .filter(stated -> table.find("lower").isPresent())
                .map(stated -> " The columns lower and upper give the " + stated + " interval.")
                .orElse("");
        shown.add(new ReportTable(port.title(), port.description() + level, table));
      }
    }
    return shown;
  }
}
