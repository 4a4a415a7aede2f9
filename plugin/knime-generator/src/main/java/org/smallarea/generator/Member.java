package org.smallarea.generator;

import java.util.List;
import org.smallarea.nodes.spec.Option;

/**
 * Collects one field of a parameter class: its annotations, and the nested types that they name.
 */
final class Member {
  /** About as many characters as fit side by side in KNIME's dialog panel. */
  private static final int SWITCH_WIDTH = 36;

  private final String prefix;
  private final StringBuilder helpers = new StringBuilder();
  private final StringBuilder annotations = new StringBuilder();

  /** An enum constant with what the dialog shows of it. */
  record Constant(String name, String title, String description) {}

  /** The nested types' names start with the prefix, and the field's name follows from it. */
  Member(String prefix) {
    this.prefix = prefix;
  }

  /** The field with its helpers; {@code initial} may be empty. */
  String text(String type, String initial) {
    return "%s%s%s %s%s;\n\n"
        .formatted(
            helpers,
            annotations,
            type,
            JavaText.field(prefix),
            initial.isEmpty() ? "" : " = " + initial);
  }

  Member annotate(String annotation) {
    annotations.append('@').append(annotation).append('\n');
    return this;
  }

  Member widget(String title, String description) {
    return annotate(
        "Widget(title = %s, description = %s)"
            .formatted(JavaText.literal(title), JavaText.xhtmlLiteral(description)));
  }

  /** Puts the field in the option's section, and shows it only if all the predicates hold. */
  Member place(Option<?> option, List<String> predicates) {
    annotate("Layout(%s.class)".formatted(JavaText.sectionName(option)));
    if (predicates.isEmpty()) {
      return this;
    }
    helpers.append(
        """
        static final class %sApplies implements EffectPredicateProvider {
          @Override
          public EffectPredicate init(PredicateInitializer dialog) {
            return %s;
          }
        }

        """
            .formatted(prefix, ConditionSource.all(predicates)));
    return annotate(
        "Effect(predicate = %sApplies.class, type = Effect.EffectType.SHOW)".formatted(prefix));
  }

  /** Lets predicates and providers refer to the field, as its prefix with {@code Ref}. */
  Member referable(String type) {
    helpers.append(
        "interface %sRef extends ParameterReference<%s> {}\n\n".formatted(prefix, boxed(type)));
    return annotate("ValueReference(%sRef.class)".formatted(prefix));
  }

  /** Declares the field's enum, and gives its name. */
  String choices(List<Constant> constants) {
    helpers.append("enum %sValue {\n".formatted(prefix));
    for (Constant constant : constants) {
      helpers.append(
          "  @Label(value = %s, description = %s)\n  %s,\n"
              .formatted(
                  JavaText.literal(constant.title()),
                  JavaText.xhtmlLiteral(constant.description()),
                  constant.name()));
    }
    helpers.append("}\n\n");
    int width = constants.stream().mapToInt(constant -> constant.title().length()).sum();
    annotate(width <= SWITCH_WIDTH ? "ValueSwitchWidget" : "RadioButtonsWidget");
    return prefix + "Value";
  }

  /** The value for saved settings that lack the key, where that is not the field's initial one. */
  Member ifAbsent(String type, String value) {
    helpers.append(
        """
        static final class %1$sIfAbsent implements DefaultProvider<%2$s> {
          @Override
          public %2$s getDefault() {
            return %3$s;
          }
        }

        """
            .formatted(prefix, boxed(type), value));
    return annotate("Migration(%sIfAbsent.class)".formatted(prefix));
  }

  Member persistedBy(String base, String... arguments) {
    return annotate("Persistor(%s)".formatted(subclass("Persistor", base, arguments)));
  }

  Member providedBy(String base, String... arguments) {
    return annotate("ValueProvider(%s)".formatted(subclass("Provider", base, arguments)));
  }

  /** An annotation can name only a class, so what a helper needs goes into its constructor. */
  String subclass(String role, String base, String... arguments) {
    helpers.append(
        """
        static final class %1$s extends %2$s {
          %1$s() {
            super(%3$s);
          }
        }

        """
            .formatted(prefix + role, base, String.join(", ", arguments)));
    return prefix + role + ".class";
  }

  private static String boxed(String type) {
    return switch (type) {
      case "int" -> "Integer";
      case "double" -> "Double";
      case "boolean" -> "Boolean";
      default -> type;
    };
  }
}
