package org.knime.core.node;

public abstract class NodeFactory {
  public enum NodeType {
    Learner,
    Manipulator,
    Other
  }
}
