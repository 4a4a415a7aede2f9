package org.smallarea.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.DataContainerSettings;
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
 * <p>KNIME does not tell a page which node it is for, and copies of a node can share one. It does
 * ask for the initial data in the node's context. So the page is the same for all nodes, and puts
 * the report that it gets as initial data in its own place.
 */
final class ReportView {
  private ReportView() {}

  static BufferedDataTable store(Report report, ExecutionContext exec) {
    DataTableSpec spec =
        new DataTableSpec(new String[] {"report"}, new DataType[] {StringCell.TYPE});
    // A domain would hold the report a second time, as the column's one possible value.
    BufferedDataContainer container =
        exec.createDataContainer(
            spec, DataContainerSettings.builder().withDomainUpdate(false).build());
    container.addRowToTable(new DefaultRow(new RowKey("report"), new StringCell(report.toJson())));
    container.close();
    return container.getTable();
  }

  static String page() {
    try (InputStream in =
        Objects.requireNonNull(ReportView.class.getResourceAsStream("view.html"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The report of the node that KNIME is asking for, as a whole page. */
  static String initialData() {
    // KNIME's own view input follows the newest node of a factory, which a pasted copy can share.
    NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
    return Optional.ofNullable(((PortObjectHolder) node.getNodeModel()).getInternalPortObjects())
        .filter(internal -> internal.length > 0)
        .map(ReportView::storedJson)
        .map(ReportPage::html)
        .orElse(
            "<!DOCTYPE html><meta charset=\"utf-8\"><p>Execute the node to see its report.</p>");
  }

  private static String storedJson(PortObject[] internal) {
    try (CloseableRowIterator rows = ((BufferedDataTable) internal[0]).iterator()) {
      return ((StringValue) rows.next().getCell(0)).getStringValue();
    }
  }
}
