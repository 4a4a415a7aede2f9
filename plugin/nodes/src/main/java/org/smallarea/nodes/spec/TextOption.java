package org.smallarea.nodes.spec;

/** Free text, which is empty when unset. */
public record TextOption(About about) implements Option<String> {

  @Override
  public String defaultValue() {
    return "";
  }

  @Override
  public String parse(String text) {
    return text;
  }

  @Override
  public String format(String value) {
    return value;
  }
}
