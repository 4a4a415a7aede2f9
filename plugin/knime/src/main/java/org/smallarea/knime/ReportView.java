package org.smallarea.knime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.smallarea.nodes.view.Report;
import org.smallarea.nodes.view.ReportPage;

/**
 * A node's view. Its report is kept in an internal table of one cell, which KNIME saves with the
 * workflow.
 *
 * <p>KNIME does not tell a page which node it is for. But to open a view it first asks for the
 * initial data, in that node's context, and then for the page: {@link #open} notes the node for
 * {@link #html}.
 */
final class ReportView {
  private @Nullable PortObjectHolder opened;
  private boolean served = true;
  private boolean ambiguous;

  static BufferedDataTable store(Report report, ExecutionContext exec) {
    DataTableSpec spec =
        new DataTableSpec(new String[] {"report"}, new DataType[] {StringCell.TYPE});
    BufferedDataContainer container = exec.createDataContainer(spec);
    container.addRowToTable(
        new DefaultRow(RowKey.createRowKey(0L), new StringCell(report.toJson())));
    container.close();
    return container.getTable();
  }

  /** Gives the initial data, which the page has no use for. */
  synchronized String open() {
    // KNIME's own view input follows the newest node of a factory, which a pasted copy can share.
    NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
    PortObjectHolder model = (PortObjectHolder) node.getNodeModel();
    ambiguous = !served && (ambiguous || !model.equals(opened));
    served = false;
    opened = model;
    return "{}";
  }

  synchronized String html() {
    served = true;
    if (ambiguous) {
      return notice(
          "This view was opened together with that of a copy of the node, and KNIME does not tell"
              + " them apart. Save and reopen the workflow.");
    }
    return Optional.ofNullable(opened)
        .map(PortObjectHolder::getInternalPortObjects)
        .map(ReportView::storedJson)
        .map(ReportPage::html)
        .orElseGet(() -> notice("Execute the node to see its report."));
  }

  private static String notice(String text) {
    return "<!DOCTYPE html><meta charset=\"utf-8\"><p>" + text + "</p>";
  }

  private static String storedJson(PortObject[] internal) {
    try (CloseableRowIterator rows = ((BufferedDataTable) internal[0]).iterator()) {
      return ((StringValue) rows.next().getCell(0)).getStringValue();
    }
  }
}
