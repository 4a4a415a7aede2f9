package org.smallarea.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.DialogRule;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;

/** The switch between columns of which one is needed. It stands before the first of them. */
record AlternativesSource(NodeSpec node, DialogRule.Alternatives rule) {

  /** The switch that the option belongs to, if any. */
  static Optional<AlternativesSource> of(NodeSpec node, Option<?> option) {
    return node.dialog().stream()
        .filter(DialogRule.Alternatives.class::isInstance)
        .map(rule -> new AlternativesSource(node, (DialogRule.Alternatives) rule))
        .filter(source -> source.keys().contains(option.key()))
        .findFirst();
  }

  /** The switch's field if the option is the first that the dialog shows, else nothing. */
  String textBefore(Option<?> option) {
    if (!node.options().stream()
        .filter(each -> keys().contains(each.key()))
        .findFirst()
        .orElseThrow()
        .equals(option)) {
      return "";
    }
    Member member =
        new Member(prefix())
            .widget(rule.title(), "Which of these the table has. Then choose its column.")
            .place(option, ConditionSource.shown(node, option));
    String type =
        member.choices(rule.columns().stream().map(AlternativesSource::constant).toList());
    String keys = keys().stream().map(JavaText::literal).collect(joining(", ", "List.of(", ")"));
    return member
        .referable(type)
        .persistedBy("AlternativeColumns.SwitchPersistor<" + type + ">", type + ".class", keys)
        .text(type, type + "." + constant(rule.columns().get(0)).name());
  }

  String isSwitchedTo(ColumnOption column) {
    return "dialog.getEnum(%1$sRef.class).isOneOf(%1$sValue.%2$s)"
        .formatted(prefix(), constant(column).name());
  }

  String watched() {
    return "new Watched(\"\", %sRef.class, true)".formatted(prefix());
  }

  private List<String> keys() {
    return rule.columns().stream().map(Option::key).toList();
  }

  private String prefix() {
    return JavaText.helper(rule.columns().get(0), "Switch");
  }

  private static Member.Constant constant(ColumnOption column) {
    return new Member.Constant(
        column.key().toUpperCase(Locale.ROOT).replace('-', '_'),
        column.about().title().replaceFirst(" column$", ""),
        column.about().description());
  }
}
