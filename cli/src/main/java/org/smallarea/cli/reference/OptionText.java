package org.smallarea.cli.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Settings;

/** What the help and the reference pages say of an option. */
public final class OptionText {
  private OptionText() {}

  /** The flags that a node needs when its other options have their defaults. */
  public static String synopsis(NodeSpec spec) {
    List<String> parts = new ArrayList<>();
    for (InputPort port : spec.inputs()) {
      String flag = "--" + port.name() + " FILE";
      parts.add(port.optional() ? "[" + flag + "]" : flag);
    }
    Settings defaults = Settings.defaults(spec);
    for (Option<?> option : spec.options()) {
      if (isRequired(option) && defaults.applies(option)) {
        parts.add("--" + option.key() + " " + valueLabel(option));
      }
    }
    return String.join(" ", parts) + " [OPTIONS]";
  }

  public static String valueLabel(Option<?> option) {
    if (option instanceof ColumnChooser) {
      return option instanceof ColumnOption ? "COLUMN" : "COLUMN,...";
    }
    if (option instanceof IntegerOption || option instanceof IntegersOption) {
      return option instanceof IntegerOption ? "N" : "N,...";
    }
    if (option instanceof NumberOption || option instanceof OptionalNumberOption) {
      return "NUMBER";
    }
    if (option instanceof FlagOption) {
      return "true|false";
    }
    return option instanceof ChoiceOption ? "CHOICE" : "TEXT";
  }

  /** The description, the default and the condition, and then a line for each choice. */
  public static String help(Option<?> option) {
    StringBuilder text = new StringBuilder(option.about().description());
    if (isRequired(option)) {
      text.append(" Required.");
    }
    defaultText(option).ifPresent(value -> text.append(" Default: ").append(value).append('.'));
    recommendedText(option)
        .ifPresent(value -> text.append(" Recommended: ").append(value).append('.'));
    condition(option).ifPresent(sentence -> text.append(' ').append(sentence));
    for (Choice choice : choices(option)) {
      text.append('\n').append(choice.key()).append(": ").append(choice.description());
    }
    return text.toString();
  }

  static boolean isRequired(Option<?> option) {
    return (option instanceof ColumnOption column && column.required())
        || (option instanceof ColumnsOption columns && columns.least() > 0);
  }

  static <T> Optional<String> defaultText(Option<T> option) {
    return Optional.of(option.format(option.defaultValue())).filter(text -> !text.isEmpty());
  }

  /** Empty where the default is the recommended value. */
  static <T> Optional<String> recommendedText(Option<T> option) {
    return Optional.of(option.recommended())
        .filter(value -> !value.equals(option.defaultValue()))
        .map(option::format);
  }

  static Optional<String> condition(Option<?> option) {
    Condition condition = option.about().shownWhen();
    return condition.equals(Condition.always())
        ? Optional.empty()
        : Optional.of("Only when " + condition.phrase() + ".");
  }

  static List<Choice> choices(Option<?> option) {
    return option instanceof ChoiceOption<?> choice ? List.copyOf(choice.choices()) : List.of();
  }

  /** What may be given, in a few words. */
  static String accepted(Option<?> option) {
    if (option instanceof ColumnChooser<?> chooser) {
      return acceptedColumns(chooser);
    }
    if (option instanceof NumberOption number) {
      return number.range().phrase();
    }
    if (option instanceof OptionalNumberOption number) {
      return number.range().phrase();
    }
    if (option instanceof IntegerOption whole) {
      return "a whole number"
          + (whole.lowest() == Integer.MIN_VALUE ? "" : " from " + Phrases.grouped(whole.lowest()))
          + (whole.highest() == Integer.MAX_VALUE ? "" : " to " + Phrases.grouped(whole.highest()));
    }
    if (option instanceof IntegersOption wholes) {
      return "whole numbers from " + Phrases.grouped(wholes.lowest());
    }
    if (option instanceof FlagOption) {
      return "true or false";
    }
    return option instanceof ChoiceOption ? "a choice" : "text";
  }

  private static String acceptedColumns(ColumnChooser<?> chooser) {
    String noun =
        switch (chooser.kind()) {
          case NUMERIC -> "numeric column";
          case LABEL, RESPONSE -> "column";
        };
    String amount =
        chooser instanceof ColumnsOption list
            ? (list.least() > 1 ? list.least() + " or more " : "") + noun + "s"
            : "a " + noun;
    List<String> ports =
        chooser.source().ports().stream().map(port -> "`" + port.name() + "`").toList();
    return amount + " of " + Phrases.listed(ports, chooser.source().inEvery() ? "and" : "or");
  }
}
