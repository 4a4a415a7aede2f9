package org.smallarea.nodes.gp;

import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The 50 simulated profiles that have reference values, as calls of the nodes. */
final class FixedCase {
  static final Table BINOMIAL = Tables.of(read("fixed_binomial_train"));
  static final Table IRT = Tables.of(read("fixed_irt_train"));
  static final Table CELLS = Tables.of(read("fixed_cells"));

  private FixedCase() {}

  static Csv read(String name) {
    return Reference.shipped("gp/" + name + ".csv");
  }

  static Table hyperparameters(String name) {
    Table table = Tables.of(read("fixed_hyperparameters").where("case", name));
    return Table.of(
        table.column("name").renamed("term"), table.column("value").renamed("estimate"));
  }

  /** Without a population or a response. */
  static NodeCall call(Node node, Table sample) {
    return NodeCall.of(node)
        .input("sample", sample)
        .option("area", "area")
        .option("numeric", "x1,x2")
        .option("categorical", "group");
  }

  static NodeCall binomialOverSample() {
    return grouped(call(new GpBinomialNode(), BINOMIAL));
  }

  static NodeCall binomial() {
    return overCells(binomialOverSample());
  }

  static NodeCall irt() {
    return overCells(grouped(call(new GpIrtNode(), IRT))).option("item", "item");
  }

  static NodeCall overCells(NodeCall call) {
    return call.input("population", CELLS).option("count", "count");
  }

  private static NodeCall grouped(NodeCall call) {
    return call.option("response", "successes").option("trials", "trials");
  }
}
