package org.smallarea.nodes.spec;

import java.util.Optional;

/** A number in a range that has no default, so that it may be left unset. */
public record OptionalNumberOption(About about, Range range) implements Option<Optional<Double>> {
  @Override
  public Optional<Double> defaultValue() {
    return Optional.empty();
  }

  @Override
  public Optional<Double> parse(String text) {
    return text.isBlank() ? Optional.empty() : Optional.of(whenSet().parse(text));
  }

  @Override
  public String format(Optional<Double> value) {
    return value.map(Phrases::exact).orElse("");
  }

  @Override
  public void check(Optional<Double> value) {
    value.ifPresent(whenSet()::check);
  }

  private NumberOption whenSet() {
    return new NumberOption(about, Double.NaN, range);
  }
}
