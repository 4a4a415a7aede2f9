package org.smallarea.nodes.cases;

import static org.smallarea.nodes.cases.Simulation.Outcome.AMOUNT;
import static org.smallarea.nodes.cases.Simulation.Outcome.SUCCESSES;
import static org.smallarea.nodes.cases.Simulation.Outcome.YES_NO;

import java.util.List;
import java.util.function.Supplier;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/**
 * Valid, quick calls of every node. The tests that hold all nodes to one rule start from these, so
 * a new node needs a line in {@link #forms}, and fails those tests without one.
 */
public final class NodeCases {
  private static final long SEED = 7;

  /** A mixture needs few areas with many units each. */
  private static final Size SMALL_MIXTURE = Size.SMALL.withAreas(3).withRowsPerArea(40);

  private final Node node;
  private final Simulation data;

  private NodeCases(Node node, Size size, long seed) {
    this.node = node;
    this.data = new Simulation(size, seed);
  }

  /** Every node, or with {@code -Dsmallarea.nodes=hglm|ebp} those whose id matches. */
  static List<Node> nodesToTry() {
    String wanted = System.getProperty("smallarea.nodes", ".*");
    return Catalog.nodes().stream().filter(node -> node.spec().id().matches(wanted)).toList();
  }

  /** The node's usual call, on small tables. */
  public static NodeCall of(Node node) {
    return of(node, smallSize(node));
  }

  /** The node's usual call, on tables of this size. */
  public static NodeCall of(Node node, Size size) {
    return new NodeCases(node, size, SEED).forms().get(0).get();
  }

  /** The usual call, then one for each other form of input that the node takes. */
  public static List<NodeCall> allOf(Node node) {
    return allOf(node, smallSize(node), SEED);
  }

  public static List<NodeCall> allOf(Node node, Size size, long seed) {
    return new NodeCases(node, size, seed).forms().stream().map(Supplier::get).toList();
  }

  public static Size smallSize(Node node) {
    return node.spec().id().startsWith("mixture") ? SMALL_MIXTURE : Size.SMALL;
  }

  private List<Supplier<NodeCall>> forms() {
    return switch (node.spec().id()) {
      case "direct" -> DirectCases.forms(node, data);
      case "hglm" ->
          List.of(
              () -> model(data.survey(YES_NO), "response=y"),
              () -> model(data.survey(SUCCESSES), "response=y trials=trials"),
              () -> model(data.survey(SUCCESSES), "response=y family=poisson exposure=trials"),
              () -> model(data.survey(AMOUNT), "response=y family=gaussian"),
              () -> model(data.survey(AMOUNT), "response=y family=gamma"),
              () ->
                  model(
                      data.withDesign(data.survey(YES_NO)),
                      "response=y method=bayes weight=weight psu=psu"),
              () ->
                  model(
                      data.survey(SUCCESSES),
                      "response=y family=poisson exposure=trials method=bayes"),
              () ->
                  model(
                      data.survey(AMOUNT), "response=y family=gamma method=bayes split-by=group"));
      case "gp-binomial" ->
          List.of(
              () -> model(data.survey(YES_NO), "response=y"),
              () -> model(data.survey(SUCCESSES), "response=y trials=trials"),
              () ->
                  model(
                      data.withDesign(data.survey(YES_NO)),
                      "response=y method=bayes weight=weight psu=psu"),
              () ->
                  model(data.survey(YES_NO), "response=y")
                      .input("hyperparameters", Simulation.hyperparameters()));
      case "gp-irt" ->
          List.of(
              () -> model(data.answers(), list("items", data.names("q"))),
              () -> model(data.longAnswers(), "item=item response=y trials=trials"));
      case "multinomial" ->
          List.of(
              () -> counts("chains=2 draws=400"),
              () -> counts("chains=2 draws=100 burn-in=50 order=unimodal mode=c2"));
      case "order-test" -> List.of(() -> counts("draws=300"));
      case "mixture" -> List.of(() -> units(4, "id=id"), () -> units(4, "inclusion=inclusion"));
      case "mixture-study" -> List.of(() -> units(1, "sample-sizes=20,40 replicates=20"));
      case "fay-herriot" ->
          List.of(
              () -> areaModel("se=se"), () -> areaModel("se=se method=bayes transformation=log"));
      case "nested-error" ->
          List.of(
              () -> model(data.survey(AMOUNT), "response=y"),
              () -> model(data.survey(YES_NO), "response=y target=finite-population"),
              () -> model(data.survey(AMOUNT), "response=y method=bayes"));
      case "ess", "geweke", "rhat" ->
          List.of(
              () ->
                  call("chain=chain " + list("parameters", data.names("theta")))
                      .input("draws", data.draws()));
      case "poststratify" ->
          List.of(
              () ->
                  call("area=area prediction=prediction count=count draw=draw")
                      .input("population", data.predictions()));
      case "benchmark" ->
          List.of(
              () -> benchmark("target=20.3"),
              () -> benchmark("group=region").input("targets", data.regionTargets()));
      case "evaluate" -> List.of(() -> evaluate("se=se"), () -> evaluate("against=truth"));
      case "compare" -> FinishingCases.compare(node, data);
      case "publish" -> FinishingCases.publish(node, data);
      case "neighbours" -> BoundaryCases.neighbours(node, data);
      case "map" -> BoundaryCases.map(node, data);
      case "space-time" -> SpaceTimeCases.forms(node, data);
      case "ebp" -> EbpCases.forms(node, data);
      case "predict" -> PredictCases.forms(node, data);
      default ->
          throw new AssertionError("Add a valid call of " + node.spec().id() + " to NodeCases.");
    };
  }

  private NodeCall model(Table survey, String options) {
    return covariates("area=area count=count " + options)
        .input("sample", survey)
        .input("population", data.census());
  }

  private NodeCall areaModel(String options) {
    return covariates("area=area response=estimate " + options)
        .input("sample", data.estimates())
        .input("population", data.areaFacts());
  }

  private NodeCall counts(String options) {
    return call("area=area " + list("counts", data.names("c")) + " " + options)
        .input("sample", data.counts());
  }

  private NodeCall units(int oneIn, String options) {
    return call("area=area response=y " + list("numeric", data.covariateNames()) + " " + options)
        .input("population", data.units(oneIn));
  }

  private NodeCall benchmark(String options) {
    return call("area=area count=count " + options)
        .input("estimates", data.estimates())
        .input("population", data.areaFacts());
  }

  private NodeCall evaluate(String options) {
    return call("area=area response=estimate " + options)
        .input("estimates", data.estimates())
        .input("reference", data.estimates());
  }

  private NodeCall covariates(String options) {
    return call(options + " categorical=group " + list("numeric", data.covariateNames()));
  }

  private NodeCall call(String options) {
    return NodeCall.of(node).options(options);
  }

  private static String list(String key, List<String> columns) {
    return key + "=" + String.join(",", columns);
  }
}
