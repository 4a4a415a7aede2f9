package org.smallarea.generator;

import java.util.List;
import org.smallarea.nodes.spec.NodeSpec;

/** Registers the category and the nodes, in the catalog's order. */
final class PluginXml {
  private PluginXml() {}

  static String of(List<NodeSpec> nodes) {
    StringBuilder entries = new StringBuilder();
    String previous = "/";
    for (NodeSpec node : nodes) {
      String factory = JavaText.PACKAGE + "." + JavaText.factoryName(node);
      entries.append(
          "    <node category-path=\"/smallarea\" factory-class=\"%s\" after=\"%s\"/>\n"
              .formatted(factory, previous));
      previous = factory;
    }
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <?eclipse version="3.4"?>
    <plugin>
      <extension point="org.knime.workbench.repository.categories">
        <category path="/" level-id="smallarea" name="Small Area Estimation"
            description="Estimates, with errors, for areas where a survey is too thin."
            icon="%s/icons/category.png"/>
      </extension>
      <extension point="org.knime.workbench.repository.nodes">
    %s  </extension>
    </plugin>
    """
        .formatted(JavaText.PACKAGE.replace('.', '/'), entries);
  }
}
