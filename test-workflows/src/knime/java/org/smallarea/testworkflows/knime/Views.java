package org.smallarea.testworkflows.knime;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.smallarea.testworkflows.Failure;

/** Gets what views show in the way that KNIME's front end does. */
final class Views {
  private Views() {}

  /** The report of each of our executed nodes that has a view, by the node's name. */
  static Map<String, String> pages(OpenWorkflow workflow) throws IOException {
    Map<String, String> pages = new LinkedHashMap<>();
    for (OpenNode node : workflow.ourNodes()) {
      if (NodeViewManager.hasNodeView(node.container())) {
        Failure.unless(
            frame(node).contains("getConfig"), node.name() + "'s page does not ask for its report");
        pages.put(node.name(), report(node));
      }
    }
    return pages;
  }

  /** The initial data, which the view's page puts in its own place. */
  static String report(OpenNode node) throws IOException {
    String data =
        NodeViewManager.getInstance()
            .getDataServiceManager()
            .callInitialDataService(NodeWrapper.of(node.container()));
    String html = new ObjectMapper().readTree(data).path("result").asText();
    Failure.unless(
        html.contains(node.container().getName()) && html.contains("echarts"),
        node.name()
            + "'s view is not its report: "
            + data.substring(0, Math.min(data.length(), 300)));
    return html;
  }

  /** The page that KNIME loads into the view's frame. */
  static String frame(OpenNode node) throws IOException {
    NodeViewManager views = NodeViewManager.getInstance();
    String path = views.getPageResourceManager().getPagePath(NodeWrapper.of(node.container()));
    try (InputStream in =
        views.getPageResourceManager().getPageResource(path).orElseThrow().getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The table in which the node keeps its report. */
  static BufferedDataTable stored(OpenNode node) {
    return (BufferedDataTable)
        ((PortObjectHolder) node.container().getNodeModel()).getInternalPortObjects()[0];
  }
}
