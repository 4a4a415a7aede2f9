package org.smallarea.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;

/** What a saved workflow relies on. Each line of promises.txt must stay true in every release. */
class PromisesTest {
  /**
   * Defaults that are now {@code auto}, which means the same under every method of their release.
   * The stored outputs of the test workflows, which leave these options out, show that.
   */
  private static final List<String> KEPT_BY_AUTO =
      List.of(
          "hglm: target is of type choice, by default model-mean",
          "gp-binomial: target is of type choice, by default model-mean",
          "nested-error: target is of type choice, by default model-mean",
          "fay-herriot: smoothing is of type choice, by default none");

  @Test
  void everyPromiseHolds() throws IOException {
    List<String> broken = new ArrayList<>(promises());
    broken.replaceAll(
        line -> KEPT_BY_AUTO.contains(line) ? line.replaceAll("\\S+$", "auto") : line);
    broken.removeAll(facts());
    assertThat(broken).as("promises that would break saved workflows").isEmpty();
  }

  @Test
  void whatIsNewIsPromisedToo() throws IOException {
    List<String> unlisted = new ArrayList<>(facts());
    unlisted.removeAll(promises());
    assertThat(unlisted).as("add to promises.txt:%n%s%n", String.join("\n", unlisted)).isEmpty();
  }

  private static List<String> promises() throws IOException {
    try (InputStream in = PromisesTest.class.getResourceAsStream("promises.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  private static List<String> facts() {
    return Catalog.nodes().stream()
        .map(Node::spec)
        .flatMap(node -> facts(node).stream().map(fact -> node.id() + ": " + fact))
        .toList();
  }

  private static List<String> facts(NodeSpec node) {
    List<String> facts = new ArrayList<>();
    facts.add("factory " + found("factory-class=\"([^\"]+)\"", PluginXml.of(List.of(node))));
    for (int i = 0; i < node.inputs().size(); i++) {
      InputPort port = node.inputs().get(i);
      facts.add("input " + (i + 1) + " is " + port.name() + (port.optional() ? ", optional" : ""));
    }
    for (int i = 0; i < node.outputs().size(); i++) {
      facts.add("output " + (i + 1) + " is " + node.outputs().get(i).name());
    }
    node.optionalOutput().ifPresent(port -> facts.add("the optional output is " + port.name()));
    node.image().ifPresent(port -> facts.add("the image output is " + port.name()));
    for (Option<?> option : node.options()) {
      String source = new FieldSource(node, option).text();
      String key =
          found("(?:configKey = |Persistor\\(\\) \\{\\s*super\\([^\"]*)\"([^\"]+)\"", source);
      String type =
          option instanceof ChoiceOption<?> ? "choice" : found("(\\S+) m_\\w+ = ", source);
      facts.add(key + " is of type " + type + defaultOf(option));
      if (option instanceof ChoiceOption<?> choice) {
        for (Choice value : choice.choices()) {
          facts.add(key + " may be " + value.key());
        }
      }
    }
    return facts;
  }

  /** A workflow that lacks the key gets the default. */
  private static <T> String defaultOf(Option<T> option) {
    String text = option.format(option.defaultValue());
    return text.isEmpty() ? "" : ", by default " + text;
  }

  private static String found(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
    return matcher.group(1);
  }
}
