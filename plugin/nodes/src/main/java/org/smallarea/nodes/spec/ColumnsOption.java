package org.smallarea.nodes.spec;

import java.util.List;

/**
 * A list of columns, which a node takes in table order.
 *
 * @param least how many must be chosen; a new node proposes all that fit if this is above 0
 */
public record ColumnsOption(About about, ColumnKind kind, ColumnSource source, int least)
    implements ColumnChooser<List<String>> {

  public static ColumnsOption of(About about, ColumnKind kind, ColumnSource source) {
    return new ColumnsOption(about, kind, source, 0);
  }

  public ColumnsOption atLeast(int count) {
    return new ColumnsOption(about, kind, source, count);
  }

  public ColumnsOption from(ColumnSource other) {
    return new ColumnsOption(about, kind, other, least);
  }

  public ColumnsOption titled(String text) {
    return new ColumnsOption(about.titled(text), kind, source, least);
  }

  public ColumnsOption describedAs(String text) {
    return new ColumnsOption(about.describedAs(text), kind, source, least);
  }

  public Condition isChosen() {
    return new Condition.Chosen(this);
  }

  @Override
  public List<String> chosen(Settings settings) {
    return settings.get(this);
  }

  @Override
  public List<String> defaultValue() {
    return List.of();
  }

  @Override
  public List<String> parse(String text) {
    return ListText.items(text).stream().filter(name -> !name.isEmpty()).distinct().toList();
  }

  @Override
  public String format(List<String> value) {
    return ListText.of(value);
  }

  @Override
  public void check(List<String> value) {
    if (value.size() < least) {
      throw new InputException(
          "Choose at least " + Phrases.counted(least, "column") + " for " + about.phrase() + ".");
    }
  }
}
