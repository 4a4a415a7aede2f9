package org.smallarea.knime;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.DefaultView;
import org.knime.node.RequirePorts.ConfigurablePort;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.RequireConfigurablePortMode;
import org.smallarea.knime.dialog.Parameters;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputPort;

/**
 * A declared node as a KNIME node. KNIME marks {@link DefaultNodeFactory} and its builders as
 * pending API, and its page types as internal, so no other class refers to them.
 */
public abstract class DeclaredNodeFactory extends DefaultNodeFactory {
  static {
    Limits.releaseMemoryWith(Resources::releaseTableCache);
  }

  protected DeclaredNodeFactory(Node node, Class<? extends Parameters> parameters) {
    super(declare(node, parameters));
  }

  private static DefaultNode declare(Node node, Class<? extends Parameters> parameters) {
    NodeSpec spec = node.spec();
    DefaultNode declared =
        DefaultNode.create()
            .name(spec.name())
            .icon("icons/" + spec.id() + ".png")
            .shortDescription(Descriptions.escaped(spec.summary()))
            .fullDescription(Descriptions.of(spec))
            .sinceVersion(5, 8, 0)
            .dynamicPorts(ports -> addPorts(spec, ports))
            .model(
                model ->
                    model
                        .parametersClass(parameters)
                        .configure((in, out) -> configure(node, in, out))
                        .execute((in, out) -> execute(node, in, out)))
            .nodeType(typeOf(spec.role()))
            .keywords(spec.keywords().toArray(String[]::new));
    spec.view().ifPresent(shows -> declared.addView(view -> declareView(shows, view)));
    return declared;
  }

  private static void addPorts(NodeSpec spec, DynamicPortsAdder ports) {
    for (InputPort port : spec.inputs()) {
      PortType type = port.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
      ports.addInputPortGroup(
          port.title(),
          group -> group.name(port.title()).description(Descriptions.of(port)).fixed(type));
    }
    for (OutputPort port : spec.outputs()) {
      addOutput(
          spec,
          ports,
          port.title(),
          Descriptions.of(port),
          mode -> mode.fixed(BufferedDataTable.TYPE));
    }
    spec.image()
        .ifPresent(
            port ->
                addOutput(
                    spec,
                    ports,
                    port.title(),
                    Descriptions.escaped(port.description()),
                    mode -> mode.fixed(ImagePortObject.TYPE)));
    spec.optionalOutput()
        .ifPresent(
            port ->
                addOutput(
                    spec,
                    ports,
                    port.title(),
                    Descriptions.of(port),
                    mode -> mode.optional().supportedTypes(BufferedDataTable.TYPE)));
  }

  /** A title is also the id of the port's group, which inputs and outputs may not share. */
  private static void addOutput(
      NodeSpec spec,
      DynamicPortsAdder ports,
      String title,
      String description,
      Function<RequireConfigurablePortMode, ConfigurablePort> mode) {
    boolean taken = spec.inputs().stream().anyMatch(input -> input.title().equals(title));
    String id = taken ? title + " (result)" : title;
    ports.addOutputPortGroup(id, group -> mode.apply(group.name(id).description(description)));
  }

  private static NodeType typeOf(NodeSpec.Role role) {
    return switch (role) {
      case ESTIMATOR -> NodeType.Learner;
      case DIAGNOSTIC -> NodeType.Other;
      case FINISHING -> NodeType.Manipulator;
    };
  }

  private static DefaultView declareView(String shows, DefaultView.RequireViewParameters view) {
    Page.StringSupplier html = ReportView::page;
    return view.withoutParameters()
        .description(Descriptions.escaped(shows))
        .page(page -> page.fromString(html).relativePath("report.html"))
        .initialData(initial -> initial.data(unused -> ReportView.initialData()));
  }

  private static void configure(Node node, ConfigureInput in, ConfigureOutput out)
      throws InvalidSettingsException {
    ConfiguredNode configured =
        ConfiguredNode.of(
            node, in.getParameters(), in.getInTableSpecs(), in.getOutPortTypes().length);
    out.setOutSpecs(configured.outputSpecs());
    warning(configured.warnings()).ifPresent(out::setWarningMessage);
  }

  private static void execute(Node node, ExecuteInput in, ExecuteOutput out)
      throws CanceledExecutionException, KNIMEException {
    Execution.Result result =
        new Execution(node, in.getInTables(), in.getExecutionContext())
            .run(in.getParameters(), in.getOutPortTypes().length);
    out.setOutData(result.outputs().toArray(PortObject[]::new));
    out.setInternalData(result.report());
    warning(result.warnings()).ifPresent(out::setWarningMessage);
  }

  /** A node shows one message, which each call replaces. */
  private static Optional<String> warning(List<String> warnings) {
    return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", warnings));
  }
}
