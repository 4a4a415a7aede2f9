package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.smallarea.testworkflows.Failure;

/** Gets the pages of views in the way that KNIME's front end does. */
final class Views {
  private Views() {}

  /** The page of each of our executed nodes that has a view, by the node's name. */
  static Map<String, String> pages(OpenWorkflow workflow) throws IOException {
    Map<String, String> pages = new LinkedHashMap<>();
    for (OpenNode node : workflow.ourNodes()) {
      if (NodeViewManager.hasNodeView(node.container())) {
        pages.put(node.name(), page(node));
      }
    }
    return pages;
  }

  private static String page(OpenNode node) throws IOException {
    NodeViewManager views = NodeViewManager.getInstance();
    NodeWrapper wrapper = NodeWrapper.of(node.container());
    String data = views.getDataServiceManager().callInitialDataService(wrapper);
    Failure.unless(data.startsWith("{\"result\""), node.name() + "'s view does not load: " + data);
    String path = views.getPageResourceManager().getPagePath(wrapper);
    try (InputStream in =
        views.getPageResourceManager().getPageResource(path).orElseThrow().getInputStream()) {
      String html = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Failure.unless(
          html.contains(node.container().getName()) && html.contains("echarts"),
          node.name() + "'s view is not its report");
      return html;
    }
  }
}
