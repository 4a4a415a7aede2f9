package org.smallarea.nodes.view;

/** A verdict in plain words, which opens a view. Its text must not depend on its colour. */
public record Headline(Tone tone, String text) {

  /** How the verdict is coloured. */
  public enum Tone {
    PASS,
    CAUTION,
    FAIL
  }

  public static Headline pass(String text) {
    return new Headline(Tone.PASS, text);
  }

  public static Headline caution(String text) {
    return new Headline(Tone.CAUTION, text);
  }

  public static Headline fail(String text) {
    return new Headline(Tone.FAIL, text);
  }
}
