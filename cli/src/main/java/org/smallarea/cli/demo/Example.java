package org.smallarea.cli.demo;

/** One analysis of the demo. To add one, list it in {@link Examples}. */
public interface Example {
  /** Its folder, and the word that selects it: {@code counties}. */
  String name();

  /** Its heading. */
  String title();

  /** Runs it, and returns what it found, in a line for the screen. */
  String run(Demo demo);
}
