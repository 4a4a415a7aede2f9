package org.smallarea.nodes.run;

import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;

/** A node: its declaration and its work. It has no state, so any number of runs may share it. */
public interface Node {
  NodeSpec spec();

  /** Refuses, with an {@link InputException}, options that do not go together. It sees no rows. */
  default void check(Configuration configuration) {}

  /** Checks the rows, fits, and lays out the results. */
  NodeOutput run(NodeRun run);
}
