package org.smallarea.nodes.spec;

/** One setting of a node, with a value of type {@code T}. */
public sealed interface Option<T>
    permits ColumnChooser,
        ChoiceOption,
        NumberOption,
        OptionalNumberOption,
        IntegerOption,
        IntegersOption,
        OrderOption,
        FlagOption,
        TextOption {

  About about();

  /** The value of an option that is left out. It never changes once released. */
  T defaultValue();

  /** What a new node starts with: the default, unless a better value came later. */
  default T recommended() {
    return defaultValue();
  }

  /** The value that this text stands for, as typed after the command's flag. */
  T parse(String text);

  /** The text that {@link #parse} turns into this value; empty for an unset one. */
  String format(T value);

  /** Refuses a value out of range. A dialog's bounds do not hold for flow variables. */
  default void check(T value) {}

  default String key() {
    return about().key();
  }

  /** The message for a value that is not what the option needs. */
  default InputException refusal(String expected, String given) {
    return new InputException(
        about().phrase() + " must be " + expected + ", not " + Phrases.quoted(given) + ".");
  }
}
