package org.smallarea.nodes.run;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Report;

/**
 * What a host gets from a run: a table per output port, in port order, the view's content, and the
 * SVG text of its image.
 */
public record NodeResult(NodeSpec spec, List<Table> tables, Report report, Optional<String> image) {

  public Table table(String port) {
    int position = spec.allOutputs().stream().map(OutputPort::name).toList().indexOf(port);
    if (position < 0 || position >= tables.size()) {
      throw new IllegalArgumentException(spec.id() + " has no output " + port);
    }
    return tables.get(position);
  }

  public List<String> warnings() {
    return report.warnings();
  }
}
