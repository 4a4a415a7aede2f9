package org.smallarea.nodes.spec;

import java.util.List;
import java.util.Locale;

/** One of an enum's constants. */
public record ChoiceOption<E extends Enum<E> & Choice>(About about, E defaultValue, E recommended)
    implements Option<E> {

  public ChoiceOption(About about, E defaultValue) {
    this(about, defaultValue, defaultValue);
  }

  public ChoiceOption<E> recommending(E better) {
    return new ChoiceOption<>(about, defaultValue, better);
  }

  public List<E> choices() {
    return List.of(defaultValue.getDeclaringClass().getEnumConstants());
  }

  public Condition is(E value) {
    return isOneOf(List.of(value));
  }

  public Condition isOneOf(List<E> values) {
    return new Condition.OneOf(this, List.<Choice>copyOf(values));
  }

  @Override
  public E parse(String text) {
    List<String> keys = choices().stream().map(choice -> choice.key()).toList();
    int position = keys.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (position < 0) {
      throw refusal(Phrases.listed(keys, "or"), text);
    }
    return choices().get(position);
  }

  @Override
  public String format(E value) {
    return value.key();
  }
}
