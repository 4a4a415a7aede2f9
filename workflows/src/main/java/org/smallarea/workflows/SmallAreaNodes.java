package org.smallarea.workflows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.ImagePort;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Settings;

/** Our nodes, with the ids, port names and options that they have on the command line. */
public final class SmallAreaNodes {
  private SmallAreaNodes() {}

  /**
   * A node with all its settings written out. Each setting's key is that of its option.
   *
   * @param options the options that differ from their defaults, by key, as they would be typed
   */
  public static WorkflowNode of(String id, Map<String, String> options) {
    NodeSpec spec = spec(id);
    return configured(spec, Settings.defaults(spec), options);
  }

  /** The same, but an option that is not given has its recommended value, as in a new node. */
  public static WorkflowNode recommended(String id, Map<String, String> options) {
    NodeSpec spec = spec(id);
    return configured(spec, Settings.recommended(spec), options);
  }

  private static WorkflowNode configured(
      NodeSpec spec, Settings start, Map<String, String> options) {
    Settings settings = start;
    for (Map.Entry<String, String> given : options.entrySet()) {
      settings = settings.withText(option(spec, given.getKey()), given.getValue());
    }
    SettingsTree tree = SettingsTree.EMPTY;
    for (Option<?> option : spec.options()) {
      tree = tree.withAll(entry(option, settings));
    }
    return new WorkflowNode(type(spec, false), tree);
  }

  /** The same with the output that is off by default. */
  public static WorkflowNode withOptionalOutput(String id, Map<String, String> options) {
    return new WorkflowNode(type(spec(id), true), of(id, options).settings());
  }

  /** The declaration of the node with that id. */
  public static NodeSpec spec(String id) {
    return Catalog.find(id)
        .orElseThrow(() -> new IllegalArgumentException("There is no node \"" + id + "\""))
        .spec();
  }

  private static Option<?> option(NodeSpec spec, String key) {
    return spec.option(key)
        .orElseThrow(
            () -> new IllegalArgumentException(spec.id() + " has no option \"" + key + "\""));
  }

  private static NodeType type(NodeSpec spec, boolean optionalOutput) {
    String camelCase =
        Arrays.stream(spec.id().split("-"))
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    List<String> outputs = new ArrayList<>(spec.outputs().stream().map(OutputPort::name).toList());
    spec.image().map(ImagePort::name).ifPresent(outputs::add);
    SettingsTree addedPorts = SettingsTree.EMPTY;
    if (optionalOutput) {
      OutputPort port =
          spec.optionalOutput()
              .orElseThrow(
                  () -> new IllegalArgumentException(spec.id() + " has no optional output"));
      outputs.add(port.name());
      addedPorts = addedPorts.withAt(List.of(port.title(), "port_0"), NodeType.TABLE_PORT);
    }
    return new NodeType(
        Extension.SMALL_AREA,
        "org.smallarea.knime.nodes." + camelCase + "NodeFactory",
        spec.name(),
        spec.inputs().stream().map(InputPort::name).toList(),
        outputs,
        true,
        addedPorts);
  }

  private static SettingsTree entry(Option<?> option, Settings settings) {
    SettingsTree empty = SettingsTree.EMPTY;
    String key = option.key();
    if (option instanceof ColumnsOption columns) {
      return empty.with(key, columnFilter(settings.stored(columns)));
    }
    if (option instanceof NumberOption number) {
      return empty.with(key, settings.stored(number));
    }
    if (option instanceof OptionalNumberOption number) {
      return empty.with(key, settings.stored(number).orElse(Double.NaN));
    }
    if (option instanceof IntegerOption integer) {
      return empty.with(key, settings.stored(integer));
    }
    if (option instanceof FlagOption flag) {
      return empty.with(key, settings.stored(flag));
    }
    return empty.with(key, settings.text(option));
  }

  /** KNIME's column filter, set to exactly these columns. */
  private static SettingsTree columnFilter(List<String> columns) {
    return SettingsTree.EMPTY
        .with("mode", "MANUAL")
        .with(
            "patternFilter",
            SettingsTree.EMPTY
                .with("pattern", "")
                .with("isCaseSensitive", false)
                .with("isInverted", false))
        .with(
            "manualFilter",
            SettingsTree.EMPTY
                .withStrings("manuallySelected", columns)
                .withStrings("manuallyDeselected", List.of())
                .with("includeUnknownColumns", false))
        .with("typeFilter", SettingsTree.EMPTY.withStrings("selectedTypes", List.of()));
  }
}
