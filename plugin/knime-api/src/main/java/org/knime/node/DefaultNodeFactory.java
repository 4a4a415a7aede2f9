package org.knime.node;

import org.knime.core.node.NodeFactory;

public abstract class DefaultNodeFactory extends NodeFactory {
  protected DefaultNodeFactory(DefaultNode node) {}
}
