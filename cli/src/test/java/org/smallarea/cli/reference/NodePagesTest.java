package org.smallarea.cli.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.testing.Reference;

class NodePagesTest {
  @Test
  void thePagesInDocsAreCurrent() {
    Path folder = Reference.root().resolve("docs/nodes");
    Map<String, String> pages = NodePages.of(Catalog.nodes().stream().map(Node::spec).toList());
    String advice = "docs/nodes is stale: run " + NodePages.COMMAND;
    assertThat(folder.toFile().list())
        .as(advice)
        .containsExactlyInAnyOrderElementsOf(pages.keySet());
    pages.forEach(
        (name, text) ->
            assertThat(folder.resolve(name))
                .as(advice)
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(text));
  }

  @Test
  void plainTextStaysPlain() {
    NodeSpec spec =
        NodeSpec.builder("a", "A", NodeSpec.Role.ESTIMATOR)
            .summary("|z| < 2*se for lp__ and log_tau.")
            .build();
    assertThat(NodePages.of(List.of(spec)).get("README.md"))
        .contains("| [A](a.md) | `a` | \\|z\\| \\< 2\\*se for lp_\\_ and log_tau. |");
  }
}
