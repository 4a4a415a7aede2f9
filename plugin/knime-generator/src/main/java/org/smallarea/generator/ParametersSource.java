package org.smallarea.generator;

import static java.util.stream.Collectors.joining;
import static org.smallarea.generator.JavaText.field;
import static org.smallarea.generator.JavaText.literal;
import static org.smallarea.generator.JavaText.sectionName;

import java.util.LinkedHashMap;
import java.util.Map;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.DialogRule;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OrderOption;
import org.smallarea.nodes.spec.Section;

/** The annotated class from which KNIME makes a node's dialog and settings. */
final class ParametersSource {
  private static final String TEMPLATE =
      """
      import java.util.*;
      import org.knime.node.parameters.*;
      import org.knime.node.parameters.array.*;
      import org.knime.node.parameters.layout.*;
      import org.knime.node.parameters.migration.*;
      import org.knime.node.parameters.persistence.*;
      import org.knime.node.parameters.updates.*;
      import org.knime.node.parameters.widget.choices.*;
      import org.knime.node.parameters.widget.choices.filter.*;
      import org.knime.node.parameters.widget.message.*;
      import org.smallarea.knime.dialog.*;
      import org.smallarea.nodes.Catalog;
      import org.smallarea.nodes.spec.NodeSpec;

      @LoadDefaultsForAbsentFields
      final class %1$s extends Parameters {
        private static final NodeSpec SPEC = Catalog.find("%2$s").orElseThrow().spec();

      %3$s%4$s  @ValueProvider(GuessMark.Cleared.class)
        @Persistor(GuessMark.WhileSet.class)
        boolean m_columnsGuessed;

        %1$s() {
          super(SPEC);
        }

        %1$s(NodeParametersInput input) {
          this();
          startGuessing(input);
        }

        @Override
        protected void collect(FieldValues values) {
      %5$s  }

        @Override
        public boolean isGuess() {
          return m_columnsGuessed;
        }

        @Override
        protected void choose(GuessedColumns guessed) {
          m_columnsGuessed = true;
      %6$s  }
      }
      """;

  private ParametersSource() {}

  static String of(NodeSpec node) {
    String fields =
        node.options().stream()
            .map(
                option ->
                    AlternativesSource.of(node, option)
                            .map(source -> source.textBefore(option))
                            .orElse("")
                        + new FieldSource(node, option).text())
            .collect(joining());
    return JavaText.HEADER
        + TEMPLATE.formatted(
            JavaText.parametersName(node),
            node.id(),
            sections(node).indent(2),
            fields.indent(2),
            collecting(node).indent(4),
            choosing(node).indent(4));
  }

  private static String sections(NodeSpec node) {
    Map<String, Option<?>> firstOfSection = new LinkedHashMap<>();
    node.options().forEach(option -> firstOfSection.putIfAbsent(sectionName(option), option));
    StringBuilder text = new StringBuilder();
    String previous = "";
    for (Map.Entry<String, Option<?>> section : firstOfSection.entrySet()) {
      About about = section.getValue().about();
      String title =
          section.getValue() instanceof OrderOption ? about.title() : about.section().title();
      text.append("@Section(title = %s)\n".formatted(literal(title)));
      if (!previous.isEmpty()) {
        text.append("@After(%s.class)\n".formatted(previous));
      }
      if (about.section() == Section.ADVANCED) {
        text.append("@Advanced\n");
      }
      text.append("interface %s {}\n\n".formatted(section.getKey()));
      previous = section.getKey();
    }
    return text.toString();
  }

  private static String collecting(NodeSpec node) {
    return node.options().stream()
        .map(option -> "values.put(%s, %s);\n".formatted(literal(option.key()), field(option)))
        .collect(joining());
  }

  private static String choosing(NodeSpec node) {
    String kind =
        node.kindOfResponse()
            .map(DialogRule.KindOfResponse::option)
            .map(
                option ->
                    "%s = guessed.choice(%s, %s);\n"
                        .formatted(
                            field(option),
                            literal(option.key()),
                            JavaText.helper(option, "Value.class")))
            .orElse("");
    return kind
        + node.choosers().stream()
            .map(
                chooser ->
                    "%s = guessed.%s(%s);\n"
                        .formatted(
                            field(chooser),
                            chooser instanceof ColumnsOption ? "columns" : "column",
                            literal(chooser.key())))
            .collect(joining());
  }
}
