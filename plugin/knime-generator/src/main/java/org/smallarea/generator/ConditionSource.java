package org.smallarea.generator;

import static java.util.stream.Collectors.joining;
import static org.smallarea.generator.JavaText.helper;

import java.util.List;
import java.util.stream.Stream;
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
    return all(
        ((Condition.All) condition).conditions().stream().map(part -> of(node, part)).toList());
  }

  /** The option's condition, or nothing if it is always shown. */
  static List<String> shown(NodeSpec node, Option<?> option) {
    Condition condition = declared(node, option).about().shownWhen();
    return condition.equals(Condition.always()) ? List.of() : List.of(of(node, condition));
  }

  static String all(List<String> predicates) {
    return predicates.stream().reduce(ConditionSource::and).orElse("dialog.always()");
  }

  /** The options by which this one is shown or hidden. */
  static List<Option<?>> tested(NodeSpec node, Option<?> option) {
    String predicate = all(shown(node, option));
    return node.options().stream()
        .filter(
            other ->
                Stream.of("Ref.", "ChosenRef.")
                    .anyMatch(role -> predicate.contains("(" + helper(other, role))))
        .toList();
  }

  /** Whether any option is shown or hidden by this list. */
  static boolean isTested(NodeSpec node, ColumnsOption list) {
    return node.options().stream().anyMatch(option -> tested(node, option).contains(list));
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
