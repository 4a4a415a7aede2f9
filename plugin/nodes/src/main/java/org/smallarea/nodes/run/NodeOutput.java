package org.smallarea.nodes.run;

import java.util.List;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/**
 * What a node gives.
 *
 * @param tables one per output port, in port order
 * @param summary a sentence or two on what was fitted, which opens the view
 */
public record NodeOutput(List<Table> tables, String summary, List<Chart> charts) {}
