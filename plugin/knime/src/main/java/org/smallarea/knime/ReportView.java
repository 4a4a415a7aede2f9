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
  private static final String NO_REPORT =
      "<!DOCTYPE html><meta charset=\"utf-8\"><p>Execute the node to see its report.</p>";

  private volatile @Nullable PortObjectHolder opened;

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
  String open() {
    // KNIME's own view input follows the newest node of a factory, which a pasted copy shares.
    NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
    opened = (PortObjectHolder) node.getNodeModel();
    return "{}";
  }

  String html() {
    return Optional.ofNullable(opened)
        .map(PortObjectHolder::getInternalPortObjects)
        .map(ReportView::storedJson)
        .map(ReportPage::html)
        .orElse(NO_REPORT);
  }

  private static String storedJson(PortObject[] internal) {
    try (CloseableRowIterator rows = ((BufferedDataTable) internal[0]).iterator()) {
      return ((StringValue) rows.next().getCell(0)).getStringValue();
    }
  }
}
