package org.smallarea.nodes.cases;

import java.util.stream.Stream;

/**
 * One check of a rule on a node.
 *
 * @param subject the option or port that it is about; empty if it is about the whole call
 */
record Trial(String subject, Runnable check) {
  static Stream<Trial> of(Runnable check) {
    return when(true, check);
  }

  static Stream<Trial> when(boolean applies, Runnable check) {
    return applies ? Stream.of(new Trial("", check)) : Stream.empty();
  }
}
