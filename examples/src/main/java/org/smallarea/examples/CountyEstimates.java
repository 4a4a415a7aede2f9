package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** From a survey to a table for publication: direct, model, benchmark, evaluate. */
final class CountyEstimates {
  private static final String INTRODUCTION =
      """
      <h4>County estimates from a survey</h4>
      <p>A survey of 200 schools gives the mean performance index (api00) in each of California's \
      57 counties, though 17 have no school in the sample. Choose <strong>Execute all</strong>, \
      then open each node's view. A warning on a node names the areas that need care.</p>
      <p>Data: California's Academic Performance Index, as in Thomas Lumley's R package survey \
      (GPL-2 or 3).</p>\
      """;

  private CountyEstimates() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("1-county-estimates", INTRODUCTION, data, 4);
    explain(canvas);
    Output survey = canvas.read("apistrat.csv", "Survey", 0.25, 1);
    Output cells = canvas.read("api_cells.csv", "Population", 0.25, 2);

    Output direct = canvas.add(direct("cname"), "By county", 2.5, 0, survey, cells).output();
    WorkflowNode oneArea = BaseNodes.constantColumn("state", "California");
    Output inState = canvas.add(oneArea, "One area for all", 2, 3, survey).output();
    Output state = canvas.add(direct("state"), "Whole state", 3, 3, inState).output();

    Output model = canvas.add(model(), "Actual county means", 4.25, 1, survey, cells).output();
    WorkflowNode benchmark = node("benchmark", "area=cname", "count=N");
    Output published =
        canvas.add(benchmark, "To the state's mean", 5.75, 2, model, cells, state).output();

    WorkflowNode againstDirect = node("evaluate", "area=area", "response=estimate", "se=se");
    canvas.add(againstDirect, "Against direct", 8, 0, published, direct);
    canvas.write("counties.csv", 8, 1, published);
    Output truth = canvas.read("api_counties.csv", "True means", 7, 3);
    WorkflowNode againstTruth =
        node("evaluate", "against=truth", "area=cname", "response=true_mean_api00");
    canvas.add(againstTruth, "Against the truth", 8, 2, published, truth);
    return canvas.finish();
  }

  private static WorkflowNode direct(String area) {
    return node(
        "direct", "area=" + area, "response=api00", "weight=pw", "stratum=stype", "fpc=fpc");
  }

  private static WorkflowNode model() {
    return node(
        "nested-error",
        "area=cname",
        "response=api00",
        "numeric=meals,ell",
        "categorical=stype",
        "count=N",
        "target=finite-population");
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The survey has a row per school. The population has a row per county and school type, \
        with its number of schools and their covariate means.</p>
        <p><strong>Your data:</strong> the area and covariate columns need the same names in both \
        tables. Read codes such as 01001 as text.</p>\
        """);
    canvas.step(
        "Estimate directly",
        2.5,
        """
        <p>Each county's own schools give its direct estimate, with the survey's weights and \
        strata. Most counties have too few for a useful one.</p>
        <p>For the whole state the sample is large enough, so that estimate becomes the target in \
        step 4.</p>\
        """);
    canvas.step(
        "Fit a model",
        1.5,
        """
        <p>It borrows strength from subsidised meals and English learners. It ignores weights, so \
        the survey's strata (stype) are a covariate too.</p>
        <p>It estimates the <strong>finite population mean</strong>: that of a county's actual \
        schools. In small counties, intervals for the model mean would be too narrow for it.</p>\
        """);
    canvas.step(
        "Benchmark",
        1.5,
        """
        <p>The counties are scaled so that, weighted by their numbers of schools, they give the \
        state's figure.</p>
        <p>The adjustment is small here. A large one is a sign of a poor model.</p>\
        """);
    canvas.step(
        "Evaluate and write",
        2,
        """
        <p>Against the direct estimates, look for a slope near 1 and smaller CVs. The \
        goodness-of-fit test is too strict here, since direct errors from two or three schools \
        are often too small.</p>
        <p>Every school was in fact measured, so this example can also be held against the truth. \
        With your own data, delete those two nodes.</p>
        <p>The file goes to data/results in the workflow's folder.</p>\
        """);
  }
}
