package org.smallarea.nodes.spec;

import java.math.BigDecimal;

/** A number in a range. */
public record NumberOption(About about, Double defaultValue, Range range)
    implements Option<Double> {
  public NumberOption when(Condition condition) {
    return new NumberOption(about.when(condition), defaultValue, range);
  }

  @Override
  public Double parse(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(range.phrase(), text);
    }
  }

  @Override
  public String format(Double value) {
    return Phrases.exact(value);
  }

  @Override
  public void check(Double value) {
    if (!range.contains(value)) {
      throw refusal(range.phrase(), format(value));
    }
  }
}
