package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.call;

import java.util.Collections;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** Death rates from a register, standardised for age with and without a model. */
public final class RatesExample implements Example {
  @Override
  public String name() {
    return "rates";
  }

  @Override
  public String title() {
    return "A disease rate, standardised for age (simulated)";
  }

  @Override
  public String run(Demo demo) {
    Table deaths = demo.data("deaths.csv");
    demo.say(
        """
        A simulated register gives the deaths of 40 districts by age group. Each district's own \
        rates give a standardised rate, which is unreliable where deaths are few. A model steadies it.\
        """);
    String columns = "area=district response=deaths exposure=person_years";
    NodeCall direct =
        call("direct", columns, "standard=standard interval=small-sample").input("sample", deaths);
    NodeCall model =
        call(
                "hglm",
                columns,
                "family=poisson categorical=age count=standard method=bayes target=model-mean")
            .input("sample", deaths)
            .input("population", deaths);
    return "Of 40 districts, %s have a reliable rate by themselves, and %s with the model."
        .formatted(reliable(demo, "direct", direct), reliable(demo, "hglm", model));
  }

  private static int reliable(Demo demo, String step, NodeCall estimator) {
    NodeCall publish =
        call("publish", "scale=per-100000")
            .input("estimates", demo.run(step, estimator).table("estimates"));
    Table published = demo.run("publish-" + step, publish).table("published");
    demo.print(published, 4);
    return Collections.frequency(published.texts("flag"), "ok");
  }
}
