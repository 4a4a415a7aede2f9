package org.smallarea.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.NodeSpec;

/** Writes a factory and a parameter class for each node in the catalog, and {@code plugin.xml}. */
public final class Generator {
  private Generator() {}

  /** Takes the folder for the sources and the folder for {@code plugin.xml}. */
  public static void main(String[] args) throws IOException {
    List<NodeSpec> nodes = Catalog.nodes().stream().map(Node::spec).toList();
    Path folder = Path.of(args[0], JavaText.PACKAGE.replace('.', '/'));
    Map<Path, String> files = new HashMap<>();
    for (NodeSpec node : nodes) {
      files.put(folder.resolve(JavaText.factoryName(node) + ".java"), factory(node));
      files.put(folder.resolve(JavaText.parametersName(node) + ".java"), ParametersSource.of(node));
    }
    files.put(Path.of(args[1], "plugin.xml"), PluginXml.of(nodes));

    Files.createDirectories(folder);
    Files.createDirectories(Path.of(args[1]));
    try (Stream<Path> present = Files.list(folder)) {
      for (Path stale : present.filter(file -> !files.containsKey(file)).toList()) {
        Files.delete(stale);
      }
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      // A file that is left alone is not compiled again.
      if (!Files.exists(file.getKey())
          || !Files.readString(file.getKey()).equals(file.getValue())) {
        Files.writeString(file.getKey(), file.getValue());
      }
    }
  }

  private static String factory(NodeSpec node) {
    return JavaText.HEADER
        + """
        import org.smallarea.knime.DeclaredNodeFactory;
        import org.smallarea.nodes.Catalog;

        public final class %1$s extends DeclaredNodeFactory {
          public %1$s() {
            super(Catalog.find("%2$s").orElseThrow(), %3$s.class);
          }
        }
        """
            .formatted(JavaText.factoryName(node), node.id(), JavaText.parametersName(node));
  }
}
