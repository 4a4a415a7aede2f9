package org.smallarea.nodes.run;

import java.util.List;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Report;

/** What a host gets from a run: a table per output port, in port order, and the view's content. */
public record NodeResult(NodeSpec spec, List<Table> tables, Report report) {

  public Table table(String port) {
    int position = spec.outputs().stream().map(OutputPort::name).toList().indexOf(port);
    if (position < 0) {
      throw new IllegalArgumentException(spec.id() + " has no output " + port);
    }
    return tables.get(position);
  }

  public List<String> warnings() {
    return report.warnings();
  }
}
