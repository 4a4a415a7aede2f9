package org.smallarea.nodes.spec;

import java.util.List;

/** When an option applies. It is data, not code, so that a dialog can be generated from it. */
public sealed interface Condition {
  static Condition always() {
    return new All(List.of());
  }

  boolean holds(Settings settings);

  /** For help and messages: {@code family is binomial or poisson}. */
  String phrase();

  /** The opposite of {@link #phrase}. */
  default String negatedPhrase() {
    return "it is not so that " + phrase();
  }

  default Condition and(Condition other) {
    return new All(List.of(this, other));
  }

  default Condition negated() {
    return new Not(this);
  }

  /** A choice has one of these values. */
  record OneOf(ChoiceOption<?> option, List<Choice> values) implements Condition {
    @Override
    public boolean holds(Settings settings) {
      return values.contains(settings.get(option));
    }

    @Override
    public String phrase() {
      return option.key()
          + " is "
          + Phrases.listed(values.stream().map(Choice::key).toList(), "or");
    }
  }

  /** A column, or at least one column of a list, has been chosen. */
  record Chosen(ColumnChooser<?> option) implements Condition {
    @Override
    public boolean holds(Settings settings) {
      return !option.chosen(settings).isEmpty();
    }

    @Override
    public String phrase() {
      return option.key() + " is set";
    }

    @Override
    public String negatedPhrase() {
      return option.key() + " is not set";
    }
  }

  /** A flag is on. */
  record On(FlagOption option) implements Condition {
    @Override
    public boolean holds(Settings settings) {
      return settings.get(option);
    }

    @Override
    public String phrase() {
      return option.key() + " is true";
    }

    @Override
    public String negatedPhrase() {
      return option.key() + " is false";
    }
  }

  /** An optional port has a table. */
  record Connected(InputPort port) implements Condition {
    @Override
    public boolean holds(Settings settings) {
      return settings.isConnected(port);
    }

    @Override
    public String phrase() {
      return "there is a " + port.name() + " table";
    }

    @Override
    public String negatedPhrase() {
      return "there is no " + port.name() + " table";
    }
  }

  /** The opposite of another condition. */
  record Not(Condition condition) implements Condition {
    @Override
    public boolean holds(Settings settings) {
      return !condition.holds(settings);
    }

    @Override
    public String phrase() {
      return condition.negatedPhrase();
    }
  }

  /** Each of these holds. */
  record All(List<Condition> conditions) implements Condition {
    @Override
    public boolean holds(Settings settings) {
      return conditions.stream().allMatch(condition -> condition.holds(settings));
    }

    @Override
    public String phrase() {
      return Phrases.listed(conditions.stream().map(Condition::phrase).toList(), "and");
    }
  }
}
