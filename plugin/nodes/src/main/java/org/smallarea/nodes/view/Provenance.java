package org.smallarea.nodes.view;

import java.util.List;

/**
 * How a result was made. It holds no clock time, so that equal runs give equal reports.
 *
 * @param methods a paragraph for a publication
 * @param facts the product's version, the node and the confidence level
 * @param inputs a fact for each connected port
 * @param options a fact for each option in effect
 */
public record Provenance(
    String methods,
    List<String> references,
    List<Fact> facts,
    List<Fact> inputs,
    List<Fact> options) {

  /** A row of a table of two columns. The value may have several lines. */
  public record Fact(String name, String value) {}
}
