package org.smallarea.generator;

import static java.util.stream.Collectors.joining;
import static org.smallarea.generator.JavaText.helper;
import static org.smallarea.generator.JavaText.literal;
import static org.smallarea.generator.JavaText.xhtmlLiteral;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.TextOption;

/** One option's field, with its annotations and the nested types that they name. */
final class FieldSource {
  /** About as many characters as fit side by side in KNIME's dialog panel. */
  private static final int SWITCH_WIDTH = 36;

  private final NodeSpec node;
  private final Option<?> option;
  private final String key;
  private final StringBuilder helpers = new StringBuilder();
  private final StringBuilder annotations = new StringBuilder();

  private record Field(String type, String initial) {}

  FieldSource(NodeSpec node, Option<?> option) {
    this.node = node;
    this.option = option;
    this.key = literal(option.key());
  }

  String text() {
    About about = option.about();
    annotate(
        "Widget(title = %s, description = %s)"
            .formatted(literal(about.title()), xhtmlLiteral(about.description())));
    annotate("Layout(%s.class)".formatted(JavaText.sectionName(about.section())));
    if (!about.shownWhen().equals(Condition.always())) {
      showWhen(about.shownWhen());
    }
    Field field = field();
    String reference = helper(option, "Ref");
    helpers.append(reference(reference, field.type()));
    annotate("ValueReference(%s.class)".formatted(reference));
    return "%s%s%s %s = %s;\n\n"
        .formatted(helpers, annotations, field.type(), JavaText.field(option), field.initial());
  }

  private Field field() {
    if (option instanceof ChoiceOption<?> choice) {
      return choice(choice);
    }
    if (option instanceof OptionalNumberOption number) {
      bound(number.range());
      persistBy("OptionalNumberPersistor", key);
      return new Field("Optional<Double>", "Optional.empty()");
    }
    annotate("Persist(configKey = %s)".formatted(key));
    if (option instanceof ColumnOption) {
      annotate("ChoicesProvider(%s.class)".formatted(offer(List.of())));
      return new Field("String", literal(""));
    }
    if (option instanceof ColumnsOption list) {
      return columns(list);
    }
    if (option instanceof NumberOption number) {
      bound(number.range());
      return new Field("double", number.defaultValue().toString());
    }
    if (option instanceof IntegerOption integer) {
      bound(new Range(integer.lowest(), integer.highest(), true));
      return new Field("int", integer.defaultValue().toString());
    }
    if (option instanceof FlagOption flag) {
      return new Field("boolean", flag.defaultValue().toString());
    }
    if (option instanceof IntegersOption || option instanceof TextOption) {
      return new Field("String", literal(defaultText(option)));
    }
    throw new IllegalArgumentException("no widget for " + option.getClass().getSimpleName());
  }

  private Field choice(ChoiceOption<?> choice) {
    String type = helper(option, "Value");
    List<Choice> values = List.copyOf(choice.choices());
    helpers.append(
        "enum %s {\n%s}\n\n"
            .formatted(type, values.stream().map(FieldSource::constant).collect(joining())));
    int width = values.stream().mapToInt(value -> value.title().length()).sum();
    annotate(width <= SWITCH_WIDTH ? "ValueSwitchWidget" : "RadioButtonsWidget");
    persistBy("ChoicePersistor<" + type + ">", "SPEC, " + key + ", " + type + ".class");
    return new Field(type, type + "." + choice.defaultValue().name());
  }

  /** The description names the key, which is what a flow variable must hold. */
  private static String constant(Choice value) {
    return "  @Label(value = %s, description = %s)\n  %s,\n"
        .formatted(
            literal(value.title()),
            xhtmlLiteral(value.description() + " (As a flow variable: " + value.key() + ")"),
            value.name());
  }

  private Field columns(ColumnsOption list) {
    annotate(
        "ColumnFilterWidget(choicesProvider = %s.class)".formatted(offer(node.rivalsOf(list))));
    if (ConditionSource.isTested(node, list)) {
      String reference = helper(option, "ChosenRef");
      String provider =
          subclass(
              "Chosen", "AnyColumnSelected", "SPEC, " + key + ", " + helper(option, "Ref.class"));
      helpers.append(reference(reference, "boolean"));
      helpers.append(
          """
          @ValueProvider(%s.class)
          @ValueReference(%s.class)
          @Persistor(AnyColumnSelected.Unsaved.class)
          boolean %sChosen;

          """
              .formatted(provider, reference, JavaText.field(option)));
    }
    return new Field("ColumnFilter", "new ColumnFilter()");
  }

  private String offer(List<ColumnOption> rivals) {
    String fields = rivals.stream().map(rival -> helper(rival, "Ref.class")).collect(joining(", "));
    return subclass("Offer", "ColumnChoices", "SPEC, " + key + ", List.of(" + fields + ")");
  }

  private void bound(Range range) {
    List<String> elements = new ArrayList<>();
    if (Double.isFinite(range.lowest())) {
      elements.add("minValidation = " + limit("Min", range.lowest(), range) + ".class");
    }
    if (Double.isFinite(range.highest())) {
      elements.add("maxValidation = " + limit("Max", range.highest(), range) + ".class");
    }
    annotate("NumberInputWidget(" + String.join(", ", elements) + ")");
  }

  private String limit(String side, double value, Range range) {
    String name = helper(option, side);
    helpers.append(
        """
        static final class %1$s extends NumberInputWidgetValidation.%2$sValidation {
          @Override
          protected double get%2$s() {
            return %3$s;
          }

          @Override
          public boolean isExclusive() {
            return %4$s;
          }
        }

        """
            .formatted(name, side, value, !range.boundsIncluded()));
    return name;
  }

  private void showWhen(Condition condition) {
    String name = helper(option, "Applies");
    helpers.append(
        """
        static final class %s implements EffectPredicateProvider {
          @Override
          public EffectPredicate init(PredicateInitializer dialog) {
            return %s;
          }
        }

        """
            .formatted(name, ConditionSource.of(node, condition)));
    annotate("Effect(predicate = %s.class, type = Effect.EffectType.SHOW)".formatted(name));
  }

  private void persistBy(String base, String arguments) {
    annotate("Persistor(%s.class)".formatted(subclass("Persistor", base, arguments)));
  }

  /** An annotation can name only a class, so what a helper needs goes into its constructor. */
  private String subclass(String role, String base, String arguments) {
    String name = helper(option, role);
    helpers.append(
        """
        static final class %1$s extends %2$s {
          %1$s() {
            super(%3$s);
          }
        }

        """
            .formatted(name, base, arguments));
    return name;
  }

  private void annotate(String annotation) {
    annotations.append('@').append(annotation).append('\n');
  }

  private static String reference(String name, String fieldType) {
    String boxed =
        switch (fieldType) {
          case "int" -> "Integer";
          case "double" -> "Double";
          case "boolean" -> "Boolean";
          default -> fieldType;
        };
    return "interface %s extends ParameterReference<%s> {}\n\n".formatted(name, boxed);
  }

  private static <T> String defaultText(Option<T> option) {
    return option.format(option.defaultValue());
  }
}
