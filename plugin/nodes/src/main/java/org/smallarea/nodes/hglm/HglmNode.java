package org.smallarea.nodes.hglm;

import java.util.List;
import org.smallarea.math.hglm.Hglm;
import org.smallarea.math.hglm.HglmFit;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Table;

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
    Method method = HglmOptions.method(run.configuration());
    HglmInput input = HglmInput.read(run);
    HglmFit fit;
    try {
      fit = Hglm.fit(input.sample(), method, run.context().part(0.1, 0.9));
    } catch (UnidentifiedModelException e) {
      throw HglmMessages.refusal(run, e);
    }
    HglmResults results = new HglmResults(run, input, fit);
    Table estimates = results.estimates(HglmMessages.cautions(run, input, fit));
    return new NodeOutput(
        List.of(estimates, results.parameters(), results.effects(), results.summaryOfFit()),
        HglmMessages.summary(run, input, method),
        results.charts(estimates, method.hasNormalEffects()));
  }
}
