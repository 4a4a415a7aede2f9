package org.smallarea.nodes.unitlevel;

import org.smallarea.nodes.Tables;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** The reference cases of the method bayes, as calls of the nodes. */
public final class BayesCases {
  private BayesCases() {}

  public static Table table(String file) {
    return Tables.of(Reference.shipped(file + ".csv"));
  }

  /** The schools' sample with unequal probabilities, and their population. */
  public static NodeCall schools(Node node, String response) {
    return NodeCall.of(node)
        .input("sample", table("intervals/schools_sample"))
        .input("population", table("intervals/schools_population"))
        .option("method", "bayes")
        .option("area", "area")
        .option("response", response)
        .option("count", "count")
        .option("numeric", "meals")
        .option("categorical", "stratum");
  }

  public static NodeCall melanoma() {
    return schools(new HglmNode(), "deaths")
        .options("family=poisson exposure=exposure numeric=uvb")
        .input("sample", table("intervals/melanoma_sample"))
        .input("population", table("intervals/melanoma_population"));
  }
}
