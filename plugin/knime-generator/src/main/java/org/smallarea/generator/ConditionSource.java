package org.smallarea.generator;

import static java.util.stream.Collectors.joining;
import static org.smallarea.generator.JavaText.helper;

import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;

/** A condition as an expression on KNIME's {@code PredicateInitializer dialog}. */
final class ConditionSource {
  private ConditionSource() {}

  static String of(NodeSpec node, Condition condition) {
    if (condition instanceof Condition.OneOf oneOf) {
      Option<?> option = declared(node, oneOf.option());
      String values =
          oneOf.values().stream()
              .map(value -> helper(option, "Value") + "." + value.name())
              .collect(joining(", "));
      String test = "dialog.getEnum(%s.class).isOneOf(%s)".formatted(helper(option, "Ref"), values);
      return orDefault(node, option, test, oneOf.values().contains(option.defaultValue()));
    }
    if (condition instanceof Condition.Chosen chosen) {
      Option<?> option = declared(node, chosen.option());
      String test =
          option instanceof ColumnsOption
              ? "dialog.getBoolean(%s.class).isTrue()".formatted(helper(option, "ChosenRef"))
              : "dialog.getString(%s.class).isEqualTo(\"\").negate()"
                  .formatted(helper(option, "Ref"));
      return orDefault(node, option, test, false);
    }
    if (condition instanceof Condition.On on) {
      Option<?> option = declared(node, on.option());
      String test = "dialog.getBoolean(%s.class).isTrue()".formatted(helper(option, "Ref"));
      return orDefault(node, option, test, option.defaultValue().equals(true));
    }
    if (condition instanceof Condition.Connected connected) {
      return "dialog.getConstant(input -> isConnected(input, %s))"
          .formatted(node.inputs().indexOf(connected.port()));
    }
    if (condition instanceof Condition.Not not) {
      return of(node, not.condition()) + ".negate()";
    }
    return ((Condition.All) condition)
        .conditions().stream()
            .map(part -> of(node, part))
            .reduce(ConditionSource::and)
            .orElse("dialog.always()");
  }

  /** Whether any option is shown or hidden by this list. */
  static boolean isTested(NodeSpec node, ColumnsOption list) {
    return node.options().stream()
        .anyMatch(
            option ->
                of(node, option.about().shownWhen()).contains("(" + helper(list, "ChosenRef")));
  }

  /** A hidden option counts as its default, whatever its field holds. */
  private static String orDefault(NodeSpec node, Option<?> option, String test, boolean byDefault) {
    Condition shown = option.about().shownWhen();
    if (shown.equals(Condition.always())) {
      return test;
    }
    return byDefault
        ? and(of(node, shown), test + ".negate()") + ".negate()"
        : and(of(node, shown), test);
  }

  private static String and(String left, String right) {
    return left + ".and(" + right + ")";
  }

  private static Option<?> declared(NodeSpec node, Option<?> shared) {
    return node.option(shared.key()).orElseThrow();
  }
}
