package org.smallarea.cli.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Section;

/** The node reference in Markdown: a page for each node, and an index. */
public final class NodePages {
  public static final String COMMAND = "./smallarea reference --out docs/nodes";

  private static final String NOTICE =
      "[//]: # (Generated from the declarations by " + COMMAND + ")";

  private static final String OFF_BY_DEFAULT =
      """
      This output is off by default. In KNIME, add it with the plus sign on the node's right side. \
      On the command line, give `--%s true`.\
      """;

  /** An underscore inside a word is plain text already. */
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*<|]|\\b_|_\\b|(?<=\\])\\(");

  private NodePages() {}

  /** Each page's text, by its file name. */
  public static Map<String, String> of(List<NodeSpec> specs) {
    Map<String, String> pages = new LinkedHashMap<>();
    pages.put("README.md", index(specs));
    specs.forEach(spec -> pages.put(spec.id() + ".md", page(spec)));
    return pages;
  }

  private static String index(List<NodeSpec> specs) {
    List<String> blocks = new ArrayList<>(List.of(NOTICE, "# Node reference"));
    blocks.add(
        "In KNIME the nodes are in the Small Area Estimation category. On the [command"
            + " line](../command-line.md), a node's id is its command, and its ports and option"
            + " keys are the flags.");
    for (NodeSpec.Role role : NodeSpec.Role.values()) {
      blocks.add("## " + heading(role));
      blocks.add(
          table(
              List.of("Node", "Id", "What it does"),
              specs.stream()
                  .filter(spec -> spec.role() == role)
                  .map(
                      spec ->
                          List.of(
                              "[" + plain(spec.name()) + "](" + spec.id() + ".md)",
                              code(spec.id()),
                              plain(spec.summary())))));
    }
    return joined(blocks);
  }

  private static String heading(NodeSpec.Role role) {
    return switch (role) {
      case ESTIMATOR -> "Estimators";
      case DIAGNOSTIC -> "Diagnostics";
      case FINISHING -> "Comparing and finishing";
    };
  }

  private static String page(NodeSpec spec) {
    List<String> blocks = new ArrayList<>();
    blocks.addAll(List.of(NOTICE, "# " + plain(spec.name()), plain(spec.summary())));
    blocks.add("```\nsmallarea " + spec.id() + " " + OptionText.synopsis(spec) + "\n```");
    spec.description().forEach(paragraph -> blocks.add(plain(paragraph)));
    blocks.add("## Inputs");
    blocks.add(
        table(List.of("Port", "Needed", "Table"), spec.inputs().stream().map(NodePages::row)));
    blocks.add("## Options");
    for (Section section : Section.values()) {
      blocks.addAll(options(spec, section));
    }
    blocks.add("## Outputs");
    spec.outputs().forEach(port -> blocks.addAll(output(port)));
    spec.optionalOutput()
        .ifPresent(
            port -> {
              blocks.addAll(output(port));
              blocks.add(OFF_BY_DEFAULT.formatted(port.name()));
            });
    spec.image()
        .ifPresent(
            port ->
                blocks.addAll(
                    List.of(
                        "### " + code(port.name()), "An SVG image. " + plain(port.description()))));
    spec.view().ifPresent(view -> blocks.addAll(List.of("## View", plain(view))));
    if (!spec.references().isEmpty()) {
      blocks.add("## References");
      blocks.add(
          spec.references().stream()
              .map(citation -> "- " + plain(citation))
              .collect(Collectors.joining("\n")));
    }
    return joined(blocks);
  }

  private static List<String> row(InputPort port) {
    return List.of(
        code(port.name()), port.optional() ? "optional" : "required", plain(port.description()));
  }

  private static List<String> options(NodeSpec spec, Section section) {
    List<Option<?>> options =
        spec.options().stream().filter(option -> option.about().section() == section).toList();
    if (options.isEmpty()) {
      return List.of();
    }
    return List.of(
        "### " + section.title(),
        table(
            List.of("Key", "In the dialog", "Value", "Default", "Meaning"),
            options.stream().map(NodePages::optionRow)));
  }

  private static List<String> optionRow(Option<?> option) {
    StringBuilder meaning = new StringBuilder(plain(option.about().description()));
    OptionText.condition(option).ifPresent(sentence -> meaning.append(' ').append(plain(sentence)));
    OptionText.choices(option)
        .forEach(
            choice ->
                meaning
                    .append("<br>")
                    .append(code(choice.key()))
                    .append(": ")
                    .append(plain(choice.description())));
    String unset = OptionText.isRequired(option) ? "required" : "none";
    return List.of(
        code(option.key()),
        plain(option.about().title()),
        OptionText.accepted(option),
        OptionText.defaultText(option).map(NodePages::code).orElse(unset)
            + OptionText.recommendedText(option)
                .map(value -> "; recommended: " + code(value))
                .orElse(""),
        meaning.toString());
  }

  private static List<String> output(OutputPort port) {
    List<String> blocks =
        new ArrayList<>(List.of("### " + code(port.name()), plain(port.description())));
    if (!port.columns().isEmpty()) {
      blocks.add(
          table(
              List.of("Column", "Meaning"),
              port.columns().stream()
                  .map(column -> List.of(code(column.name()), plain(column.description())))));
    }
    return blocks;
  }

  private static String table(List<String> header, Stream<List<String>> rows) {
    List<String> rule = header.stream().map(name -> "---").toList();
    return Stream.concat(Stream.of(header, rule), rows)
        .map(cells -> "| " + String.join(" | ", cells) + " |")
        .collect(Collectors.joining("\n"));
  }

  private static String joined(List<String> blocks) {
    return String.join("\n\n", blocks) + "\n";
  }

  private static String code(String name) {
    return "`" + name + "`";
  }

  private static String plain(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }
}
