package org.smallarea.nodes.spec;

import java.util.Locale;

/** True or false. */
public record FlagOption(About about, Boolean defaultValue) implements Option<Boolean> {
  public Condition isOn() {
    return new Condition.On(this);
  }

  @Override
  public Boolean parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw refusal("true or false", text);
    };
  }

  @Override
  public String format(Boolean value) {
    return value.toString();
  }
}
