package org.smallarea.generator;

import static java.util.stream.Collectors.joining;
import static org.smallarea.generator.JavaText.helper;
import static org.smallarea.generator.JavaText.literal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.OrderOption;

/** One option's field, and after it the fields that serve it in the dialog. */
final class FieldSource {
  private final NodeSpec node;
  private final Option<?> option;
  private final String key;
  private final Member member;
  private final List<String> shownIf;
  private final StringBuilder companions = new StringBuilder();

  /** A field's type, a new node's value, and the value for settings that lack the key. */
  private record Field(String type, String initial, String ifAbsent) {
    Field(String type, String initial) {
      this(type, initial, initial);
    }
  }

  FieldSource(NodeSpec node, Option<?> option) {
    this.node = node;
    this.option = option;
    this.key = literal(option.key());
    this.member = new Member(helper(option, ""));
    this.shownIf = new ArrayList<>(ConditionSource.shown(node, option));
  }

  String text() {
    About about = option.about();
    Field field = field();
    member
        .widget(about.title(), about.description())
        .place(option, shownIf)
        .referable(field.type());
    if (!field.ifAbsent().equals(field.initial())) {
      member.ifAbsent(field.type(), field.ifAbsent());
    }
    return member.text(field.type(), field.initial()) + companions;
  }

  private Field field() {
    if (option instanceof ChoiceOption<?> choice) {
      return choice(choice);
    }
    if (option instanceof OptionalNumberOption) {
      member.persistedBy("OptionalNumberPersistor", key);
      return number("Optional<Double>", "Optional.empty()");
    }
    if (option instanceof OrderOption order) {
      return order(order);
    }
    member.annotate("Persist(configKey = %s)".formatted(key));
    if (option instanceof ColumnOption column) {
      return column(column);
    }
    if (option instanceof ColumnsOption list) {
      return columns(list);
    }
    if (option instanceof NumberOption number) {
      return number("double", number.defaultValue().toString());
    }
    if (option instanceof IntegerOption integer) {
      return number("int", integer.defaultValue().toString());
    }
    if (option instanceof FlagOption flag) {
      return new Field("boolean", flag.recommended().toString(), flag.defaultValue().toString());
    }
    if (option.key().equals(SharedOptions.POSITIVE.key()) && !node.responses().isEmpty()) {
      offerResponseValues();
    }
    return new Field("String", literal(defaultText(option)));
  }

  private Field choice(ChoiceOption<?> choice) {
    String type =
        member.choices(choice.choices().stream().map(value -> constant(choice, value)).toList());
    member.persistedBy("ChoicePersistor<" + type + ">", "SPEC", key, type + ".class");
    node.kindOfResponse()
        .filter(rule -> rule.option().key().equals(option.key()))
        .ifPresent(
            rule -> {
              List<Option<?>> read = new ArrayList<>(rule.ownColumns(node));
              read.add(option);
              member.providedBy(
                  "FittingKind<" + type + ">",
                  "SPEC",
                  watched(List.of(rule.response()), read),
                  type + ".class");
            });
    return new Field(
        type, type + "." + choice.recommended().name(), type + "." + choice.defaultValue().name());
  }

  /** The description names the key, which is what a flow variable must hold. */
  private static Member.Constant constant(ChoiceOption<?> choice, Choice value) {
    boolean recommended =
        value.equals(choice.recommended()) && !value.equals(choice.defaultValue());
    return new Member.Constant(
        value.name(),
        value.title()
            + (recommended && !value.title().contains("recommended") ? " (recommended)" : ""),
        value.description() + " (As a flow variable: " + value.key() + ")");
  }

  private Field number(String type, String initial) {
    Member problem = new Member(helper(option, "Problem")).place(option, shownIf);
    problem.annotate(
        "TextMessage(%s)"
            .formatted(
                problem.subclass("Message", "NumberProblem", "SPEC", watched(option, true))));
    companions.append(problem.text("Void", ""));
    return new Field(type, initial);
  }

  private Field column(ColumnOption column) {
    member.annotate("ChoicesProvider(%s)".formatted(offer(List.of())));
    AlternativesSource.of(node, column)
        .ifPresent(
            alternatives -> {
              shownIf.add(alternatives.isSwitchedTo(column));
              member.providedBy("AlternativeColumns.Emptied", alternatives.watched());
            });
    return new Field("String", literal(""));
  }

  private Field columns(ColumnsOption list) {
    member.annotate(
        "ColumnFilterWidget(choicesProvider = %s)".formatted(offer(node.rivalsOf(list))));
    if (ConditionSource.isTested(node, list)) {
      hiddenFlag("Chosen", "AnyColumnSelected", watched(option, true));
    }
    return new Field("ColumnFilter", "new ColumnFilter()");
  }

  /** The list is refilled when a source changes, or an option that decides which source applies. */
  private Field order(OrderOption order) {
    List<Option<?>> triggers = new ArrayList<>(order.sources());
    for (ColumnChooser<?> source : order.sources()) {
      triggers.addAll(ConditionSource.tested(node, source));
    }
    List<Option<?>> read = new ArrayList<>(List.of(option));
    for (ColumnChooser<?> source : order.sources()) {
      if (source instanceof ColumnsOption list) {
        read.addAll(node.rivalsOf(list));
      }
    }
    member
        .annotate(
            "ArrayWidget(addButtonText = \"Add a category\", showSortButtons = true, elementLayout"
                + " = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)")
        .persistedBy("OrderedCategory.AsText", key)
        .providedBy("OrderedCategory.Refilled", "SPEC", watched(triggers, read), key);
    return new Field("OrderedCategory[]", "new OrderedCategory[0]");
  }

  private void offerResponseValues() {
    String watched = watched(node.responses(), List.of(option));
    member.annotate(
        "ChoicesProvider(%s)"
            .formatted(member.subclass("Offer", "YesValue.Choices", "SPEC", watched)));
    hiddenFlag("Needed", "YesValue.Needed", watched);
    shownIf.add("dialog.getBoolean(%s.class).isTrue()".formatted(helper(option, "NeededRef")));
  }

  /** A dialog can show or hide only by the value of a field. */
  private void hiddenFlag(String role, String provider, String watched) {
    companions.append(
        new Member(helper(option, role))
            .referable("boolean")
            .providedBy(provider, "SPEC", watched)
            .annotate("Persistor(UnsavedPersistor.Flag.class)")
            .text("boolean", ""));
  }

  private String offer(List<ColumnOption> rivals) {
    String fields = rivals.stream().map(rival -> helper(rival, "Ref.class")).collect(joining(", "));
    return member.subclass("Offer", "ColumnChoices", "SPEC", key, "List.of(" + fields + ")");
  }

  private static String watched(
      List<? extends Option<?>> triggers, List<? extends Option<?>> read) {
    Map<String, String> byKey = new LinkedHashMap<>();
    triggers.forEach(each -> byKey.putIfAbsent(each.key(), watched(each, true)));
    read.forEach(each -> byKey.putIfAbsent(each.key(), watched(each, false)));
    return "List.of(" + String.join(", ", byKey.values()) + ")";
  }

  private static String watched(Option<?> option, boolean triggers) {
    return "new Watched(%s, %s, %s)"
        .formatted(literal(option.key()), helper(option, "Ref.class"), triggers);
  }

  private static <T> String defaultText(Option<T> option) {
    return option.format(option.defaultValue());
  }
}
