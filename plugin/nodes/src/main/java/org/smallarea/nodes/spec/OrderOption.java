package org.smallarea.nodes.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * An order for categories, which are the columns of a list or the values of a column. It is empty
 * if the user has given none.
 *
 * @param sources the options that the categories come from; a dialog lists those of the chosen one
 */
public record OrderOption(About about, List<ColumnChooser<?>> sources)
    implements Option<List<String>> {
  public OrderOption(About about, ColumnChooser<?>... sources) {
    this(about, List.of(sources));
  }

  /**
   * The categories that were found, in the user's order, or as they are if there is none. The order
   * may name others too, but may leave none out.
   */
  public List<String> arrange(List<String> found, Configuration configuration) {
    List<String> order = configuration.get(this);
    if (order.isEmpty()) {
      return found;
    }
    List<String> unlisted = found.stream().filter(name -> !order.contains(name.strip())).toList();
    if (!unlisted.isEmpty()) {
      throw new InputException(
          "%s lacks %s. List every category, spelt as in the table."
              .formatted(about.phrase(), Phrases.few(unlisted)));
    }
    return found.stream()
        .sorted(Comparator.comparing(name -> order.indexOf(name.strip())))
        .toList();
  }

  @Override
  public List<String> defaultValue() {
    return List.of();
  }

  @Override
  public List<String> parse(String text) {
    return ListText.items(text).stream().map(String::strip).toList();
  }

  @Override
  public String format(List<String> value) {
    return ListText.of(value);
  }

  @Override
  public void check(List<String> value) {
    if (Set.copyOf(value).size() < value.size()) {
      throw refusal("a list that names each category once", format(value));
    }
  }
}
