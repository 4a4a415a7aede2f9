package org.smallarea.nodes.spec;

/** A whole number from {@code lowest} to {@code highest}. */
public record IntegerOption(About about, Integer defaultValue, int lowest, int highest)
    implements Option<Integer> {
  @Override
  public Integer parse(String text) {
    try {
      return Integer.valueOf(text.strip());
    } catch (NumberFormatException e) {
      throw refusal(expected(), text);
    }
  }

  @Override
  public String format(Integer value) {
    return value.toString();
  }

  @Override
  public void check(Integer value) {
    if (value < lowest || value > highest) {
      throw refusal(expected(), format(value));
    }
  }

  private String expected() {
    return "a whole number from " + Phrases.grouped(lowest) + " to " + Phrases.grouped(highest);
  }
}
