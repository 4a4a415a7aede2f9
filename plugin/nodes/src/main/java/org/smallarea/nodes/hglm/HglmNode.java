package org.smallarea.nodes.hglm;

import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;

/** The Hierarchical GLM. */
public final class HglmNode implements Node {
  @Override
  public NodeSpec spec() {
    return HglmSpec.SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    HglmOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return HglmRun.output(run);
  }
}
