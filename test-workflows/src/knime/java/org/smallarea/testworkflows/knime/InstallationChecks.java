package org.smallarea.testworkflows.knime;

import java.util.List;
import java.util.Map;
import org.knime.core.node.Node;
import org.knime.core.node.NodeAndBundleInformationPersistor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.workflows.Extension;
import org.smallarea.workflows.SmallAreaNodes;

/** What KNIME knows of our nodes once the feature is installed. */
final class InstallationChecks {
  private InstallationChecks() {}

  static List<Check> all() {
    return List.of(
        new Check(
            "every node is installed with its description, icon and feature",
            folder -> {
              for (org.smallarea.nodes.run.Node node : Catalog.nodes()) {
                requireInstalled(node.spec());
              }
            }));
  }

  private static void requireInstalled(NodeSpec spec) throws Exception {
    String factoryName = SmallAreaNodes.of(spec.id(), Map.of()).type().factory();
    NodeFactory<NodeModel> factory = FileNativeNodeContainerPersistor.loadNodeFactory(factoryName);
    Failure.unless(spec.name().equals(factory.getNodeName()), spec.id() + " has another name");
    Failure.unless(factory.getIcon() != null, spec.id() + " has no icon");
    Failure.unless(
        Node.invokeGetNodeDescription(factory)
            .getShortDescription()
            .orElse("")
            .equals(spec.summary()),
        spec.id() + "'s description lacks its summary");

    // These are the names by which a workflow written without KNIME asks for the extension.
    NodeAndBundleInformationPersistor origin =
        NodeAndBundleInformationPersistor.create(new Node(factory));
    Extension.Unit bundle =
        new Extension.Unit(
            origin.getBundleSymbolicName().orElse(""), origin.getBundleName().orElse(""));
    Extension.Unit feature =
        new Extension.Unit(
            origin.getFeatureSymbolicName().orElse(""), origin.getFeatureName().orElse(""));
    Failure.unless(
        bundle.equals(Extension.SMALL_AREA.bundle())
            && feature.equals(Extension.SMALL_AREA.feature()),
        spec.id() + " comes from " + bundle + " in " + feature);
  }
}
