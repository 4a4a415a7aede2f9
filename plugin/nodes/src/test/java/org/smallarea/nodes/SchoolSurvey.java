package org.smallarea.nodes;

import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** The 200 schools and 57 counties, and the first steps of the usual chain on them. */
public final class SchoolSurvey {
  public static final Table SCHOOLS = Tables.of(Reference.example("apistrat.csv"));
  public static final Table COUNTIES = Tables.of(Reference.example("api_counties.csv"));

  private SchoolSurvey() {}

  public static NodeCall direct(String response) {
    return NodeCall.of(new DirectNode())
        .input("sample", SCHOOLS)
        .input("population", COUNTIES)
        .option("area", "cname")
        .option("response", response)
        .option("weight", "pw")
        .option("stratum", "stype")
        .option("fpc", "fpc");
  }

  public static NodeCall fayHerriot(NodeCall direct) {
    return NodeCall.of(new FayHerriotNode())
        .input("sample", direct.run().table("estimates"))
        .input("population", COUNTIES)
        .option("area", "cname")
        .option("response", "estimate")
        .option("se", "se")
        .option("numeric", "meals,ell");
  }
}
