package org.smallarea.nodes.cases;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.nodes.run.NodeCall;

/**
 * A rule of docs/input.md.
 *
 * @param trials its checks on a valid call; none where the node's declaration makes it moot
 */
record Rule(String name, Function<NodeCall, Stream<Trial>> trials, List<Exemption> exemptions) {
  /**
   * Where a rule does not hold, and why that is right.
   *
   * @param where {@code node} or {@code node:subject}, with spaces between them
   */
  record Exemption(String where, String reason) {
    List<String> places() {
      return List.of(where.split(" ", -1));
    }
  }

  static Rule of(String name, Function<NodeCall, Stream<Trial>> trials) {
    return new Rule(name, trials, List.of());
  }

  Rule except(String where, String reason) {
    Exemption added = new Exemption(where, reason);
    return new Rule(name, trials, Stream.concat(exemptions.stream(), Stream.of(added)).toList());
  }

  List<String> exemptPlaces() {
    return exemptions.stream().flatMap(exemption -> exemption.places().stream()).toList();
  }
}
