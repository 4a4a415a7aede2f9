package org.smallarea.nodes.spec;

import java.util.List;
import java.util.Optional;

/** One column, or none. */
public record ColumnOption(
    About about, ColumnKind kind, ColumnSource source, boolean required, Guess guess)
    implements ColumnChooser<Optional<String>> {

  /**
   * How a new node proposes this column.
   *
   * @param words a column whose name has one of these lower-case words is taken first
   * @param fallback what is taken if no name fits
   */
  public record Guess(List<String> words, Fallback fallback) {
    public static final Guess NONE = new Guess(List.of(), Fallback.NONE);
  }

  /** The column proposed when no name gives a hint. */
  public enum Fallback {
    NONE,
    FIRST_TEXT,
    LAST_NUMERIC,
    /** Only a column that is known to hold yes and no. */
    FIRST_YES_NO
  }

  /** A column that must be chosen. */
  public static ColumnOption of(About about, ColumnKind kind, ColumnSource source) {
    return new ColumnOption(about, kind, source, true, Guess.NONE);
  }

  public ColumnOption asOptional() {
    return new ColumnOption(about, kind, source, false, guess);
  }

  public ColumnOption guessing(Fallback fallback, String... words) {
    return new ColumnOption(about, kind, source, required, new Guess(List.of(words), fallback));
  }

  public ColumnOption from(ColumnSource other) {
    return new ColumnOption(about, kind, other, required, guess);
  }

  public ColumnOption accepting(ColumnKind other) {
    return new ColumnOption(about, other, source, required, guess);
  }

  public ColumnOption titled(String text) {
    return new ColumnOption(about.titled(text), kind, source, required, guess);
  }

  public ColumnOption describedAs(String text) {
    return new ColumnOption(about.describedAs(text), kind, source, required, guess);
  }

  public ColumnOption when(Condition condition) {
    return new ColumnOption(about.when(condition), kind, source, required, guess);
  }

  public Condition isChosen() {
    return new Condition.Chosen(this);
  }

  @Override
  public List<String> chosen(Settings settings) {
    return settings.get(this).stream().toList();
  }

  @Override
  public Optional<String> defaultValue() {
    return Optional.empty();
  }

  @Override
  public Optional<String> parse(String text) {
    return text.isBlank() ? Optional.empty() : Optional.of(text);
  }

  @Override
  public String format(Optional<String> value) {
    return value.orElse("");
  }

  @Override
  public void check(Optional<String> value) {
    if (required && value.isEmpty()) {
      throw new InputException("Choose a column for " + about.phrase() + ".");
    }
  }
}
