package org.smallarea.nodes.predict;

import static org.smallarea.nodes.options.ReportingOptions.REPORT_BY;
import static org.smallarea.nodes.options.ReportingOptions.SPLIT_BY;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.design.TermLayout;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.areas.Coding;
import org.smallarea.nodes.areas.CovariateRange;
import org.smallarea.nodes.areas.Geography;
import org.smallarea.nodes.areas.PopulationColumns;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.savedmodel.ModelTable;
import org.smallarea.nodes.savedmodel.SavedModel;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.TextColumn;

/**
 * A population, checked and matched with a saved model.
 *
 * @param layout the terms of rows in this coding
 * @param known each area's position among the model's; negative for a new one
 */
record PredictInput(
    PopulationScan scan, Coding coding, TermLayout layout, Geography geography, int[] known) {

  static PredictInput read(NodeRun run, SavedModel model) {
    PopulationScan scan = PopulationScan.of(run, columns(run, model));
    model.numeric().forEach(range -> range.check(run, scan.extremes(range.column())));
    List<Category> categories = new ArrayList<>();
    List<int[]> termOfLevel = new ArrayList<>();
    for (SavedModel.Levels levels : model.categories()) {
      Category category =
          Category.of(
              run,
              levels.column(),
              labels(levels.column(), levels.names()),
              Optional.of(scan.levels(levels.column())));
      category.requireSampledLevels();
      // This population may spell the levels so that they sort in another order.
      int[] terms = new int[category.sampledLevels()];
      for (int level = 0; level < levels.terms().length; level++) {
        terms[category.ofSample()[level]] = levels.terms()[level];
      }
      categories.add(category);
      termOfLevel.add(terms);
    }
    int terms = model.law().predictor().beta().length;
    Geography geography =
        new Geography(
            areas(run, model, scan),
            scan.areaOfPiece(),
            cut(run, scan, REPORT_BY),
            cut(run, scan, SPLIT_BY),
            Optional.empty());
    return new PredictInput(
        scan,
        new Coding(model.numeric(), categories, new CodedRows(0, List.of(), List.of())),
        new TermLayout(
            terms, IntStream.rangeClosed(1, model.numeric().size()).toArray(), termOfLevel),
        geography,
        LabelMatch.of(scan.areaLabels().orElseThrow(), areaLabels(model.areas())));
  }

  private static PopulationColumns columns(NodeRun run, SavedModel model) {
    List<String> numeric = model.numeric().stream().map(CovariateRange::column).toList();
    List<String> categorical = model.categories().stream().map(SavedModel.Levels::column).toList();
    numeric.forEach(column -> require(run, column, ColumnKind.NUMERIC));
    categorical.forEach(column -> require(run, column, ColumnKind.LABEL));
    List<String> keys =
        Stream.of(REPORT_BY, SPLIT_BY).flatMap(option -> run.get(option).stream()).toList();
    Optional<String> area = run.get(SharedOptions.AREA);
    for (String key : keys) {
      if (!numeric.contains(key) && !categorical.contains(key) && !area.equals(Optional.of(key))) {
        run.warn(
            """
            %s was no covariate of the model. Its groups' intervals may be too narrow, since they leave \
            out any difference that it makes.\
            """
                .formatted(quoted(key)));
      }
    }
    return new PopulationColumns(area, keys, run.get(SharedOptions.COUNT), numeric, categorical);
  }

  private static void require(NodeRun run, String column, ColumnKind kind) {
    Optional<ColumnType> type =
        run.configuration().schema(PredictNode.POPULATION).orElseThrow().typeOf(column);
    if (type.isEmpty()) {
      throw new InputException(
          "The model has the covariate %s, but the population table does not. Add it there, or rename the column that holds it."
              .formatted(quoted(column)));
    }
    if (!kind.accepts(type.get())) {
      throw new InputException(
          "The covariate %s holds %s in the population table, which the model cannot use. Convert it to %s."
              .formatted(
                  quoted(column),
                  type.get().contents(),
                  kind == ColumnKind.NUMERIC ? "numbers" : "text"));
    }
  }

  private static Areas areas(NodeRun run, SavedModel model, PopulationScan scan) {
    Labels sampled = areaLabels(model.areas().stream().filter(area -> area.rows() > 0).toList());
    return Areas.matched(run, sampled, scan.areaLabels().orElseThrow()).lacking(scan);
  }

  private static Labels areaLabels(List<SavedModel.KnownArea> areas) {
    return labels("area", areas.stream().map(SavedModel.KnownArea::name).toList());
  }

  private static Labels labels(String column, List<String> names) {
    return Labels.of(ModelTable.INPUT, TextColumn.of(column, names));
  }

  private static Optional<Geography.Cut> cut(
      NodeRun run, PopulationScan scan, ColumnOption option) {
    return run.get(option).map(column -> Geography.Cut.of(scan, column));
  }
}
