package org.smallarea.nodes.spec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One or more whole numbers, none below {@code lowest}, typed with commas between them. */
public record IntegersOption(About about, List<Integer> defaultValue, int lowest)
    implements Option<List<Integer>> {
  @Override
  public List<Integer> parse(String text) {
    try {
      return Arrays.stream(text.split(",", -1))
          .map(String::strip)
          .filter(item -> !item.isEmpty())
          .map(Integer::valueOf)
          .toList();
    } catch (NumberFormatException e) {
      throw refusal(expected(), text);
    }
  }

  @Override
  public String format(List<Integer> value) {
    return value.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  @Override
  public void check(List<Integer> value) {
    if (value.isEmpty() || value.stream().anyMatch(item -> item < lowest)) {
      throw refusal(expected(), format(value));
    }
  }

  private String expected() {
    return "one or more whole numbers of at least " + lowest + ", with commas between them";
  }
}
