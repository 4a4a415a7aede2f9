package org.smallarea.nodes.savedmodel;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.bayes.NormalLaw;
import org.smallarea.math.hglm.bayes.SizeEffects;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.nodes.areas.CovariateRange;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** Reads a model table, whose rows may be in any order. */
public final class ModelReader {
  private record Place(String part, long row) {}

  /** The entries of each row of each part, by column. */
  private final Map<Place, List<ModelEntry>> rows = new HashMap<>();

  private ModelReader(List<ModelEntry> entries) {
    for (ModelEntry entry : entries) {
      rows.computeIfAbsent(new Place(entry.part(), entry.row()), place -> new ArrayList<>())
          .add(entry);
    }
    rows.values().forEach(row -> row.sort(Comparator.comparingLong(ModelEntry::column)));
  }

  /** Refuses a table that is damaged, or newer than this release. */
  public static SavedModel read(NodeRun run) {
    List<ModelEntry> entries =
        entries(UsedRows.all(run, ModelTable.INPUT), run.table(ModelTable.INPUT), run.context());
    requireKnownFormat(entries);
    double[] stated =
        entries.stream()
            .filter(e -> e.is(ModelPart.CHECKSUM))
            .mapToDouble(ModelEntry::value)
            .toArray();
    if (!Arrays.equals(stated, new double[] {(double) ModelEntry.checksum(entries)})) {
      throw new InputException(
          """
          The model table is damaged: rows were changed, rounded, added or lost since it was made. \
          Use the estimator's model output as it is, and save it with all its digits.\
          """);
    }
    return new ModelReader(entries).model();
  }

  private static List<ModelEntry> entries(UsedRows all, Table table, RunContext context) {
    Limits.requireMemory(
        ModelTable.BYTES_PER_ROW * all.size(),
        "A model table of " + counted(all.size(), "row"),
        "Fit a model with fewer covariates");
    Column part = table.column("part");
    Column name = table.column("name");
    double[] row = table.numbers("row");
    double[] column = table.numbers("column");
    double[] value = table.numbers("value");
    List<ModelEntry> entries = new ArrayList<>();
    for (int i = 0; i < value.length; i++) {
      context.checkCancelled();
      entries.add(
          new ModelEntry(
              part.text(i), name.text(i), position(row[i]), position(column[i]), value[i]));
    }
    return entries;
  }

  /** Anything but a whole number becomes one that no model has, and fails the checksum. */
  private static long position(double cell) {
    return cell == Math.rint(cell) ? (long) cell : -1;
  }

  private static void requireKnownFormat(List<ModelEntry> entries) {
    double format =
        entries.stream()
            .filter(entry -> entry.is(ModelPart.FORMAT))
            .mapToDouble(ModelEntry::value)
            .max()
            .orElseThrow(
                () ->
                    new InputException(
                        """
                        The model table has no row "format", so it is damaged or is no model. Use the \
                        model output of the Hierarchical GLM or the Nested Error EBLUP as it is.\
                        """));
    if (format > ModelTable.FORMAT) {
      throw new InputException(
          """
          The model table has the format %s, which is newer than this version's %d. Update Small Area \
          Estimation, or fit the model again with this version.\
          """
              .formatted(Phrases.exact(format), ModelTable.FORMAT));
    }
  }

  private SavedModel model() {
    double[] clusters = values(ModelPart.CLUSTERS, 0);
    return new SavedModel(
        new SavedModel.Estimand(
            name(ModelPart.ESTIMAND, 0),
            IntervalLaw.valueOf(name(ModelPart.INTERVAL, 0)),
            flag(ModelPart.FINITE_POPULATION),
            flag(ModelPart.EXPOSURE)),
        each(ModelPart.NUMERIC, this::range),
        each(ModelPart.CATEGORY, this::levels),
        each(
            ModelPart.AREA,
            i ->
                new SavedModel.KnownArea(
                    name(ModelPart.AREA, i), (int) values(ModelPart.AREA, i)[0])),
        law(),
        values(ModelPart.AREA_VARIANCE, 0)[0],
        new UnseenClusters(clusters[0], clusters[1], clusters[2]),
        flag(ModelPart.CONVERGED),
        each(ModelPart.NOTE, i -> new Note(name(ModelPart.NOTE, i), name(ModelPart.WARNING, i))));
  }

  private NormalLaw law() {
    double[][] lower =
        each(ModelPart.COVARIANCE, k -> values(ModelPart.COVARIANCE, k)).toArray(double[][]::new);
    return new NormalLaw(
        Family.valueOf(name(ModelPart.FAMILY, 0)),
        new Standardizer(column(ModelPart.NUMERIC, 3), column(ModelPart.NUMERIC, 4)),
        values(ModelPart.COEFFICIENT, 0),
        Covariance.ofTriangle(lower).matrix(),
        each(ModelPart.AREA, this::effect),
        values(ModelPart.DISPERSION, 0)[0],
        new SizeEffects(column(ModelPart.AREA, 3)),
        flag(ModelPart.SIZE_TREND));
  }

  private CovariateRange range(int covariate) {
    double[] values = values(ModelPart.NUMERIC, covariate);
    return new CovariateRange(name(ModelPart.NUMERIC, covariate), values[0], values[1], values[2]);
  }

  private SavedModel.Levels levels(int category) {
    List<ModelEntry> levels = row(ModelPart.LEVEL, category);
    return new SavedModel.Levels(
        name(ModelPart.CATEGORY, category),
        levels.stream().map(ModelEntry::plainName).toList(),
        levels.stream().mapToInt(level -> (int) level.value()).toArray());
  }

  private NormalLaw.Effect effect(int area) {
    double[] values = values(ModelPart.AREA, area);
    return new NormalLaw.Effect(values[1], values[2], values(ModelPart.AREA_COVARIANCE, area));
  }

  private List<ModelEntry> row(ModelPart part, int row) {
    return rows.getOrDefault(new Place(part.key(), row), List.of());
  }

  private <T> List<T> each(ModelPart part, IntFunction<T> read) {
    return IntStream.iterate(0, i -> !row(part, i).isEmpty(), i -> i + 1).mapToObj(read).toList();
  }

  private double[] values(ModelPart part, int row) {
    return row(part, row).stream().mapToDouble(ModelEntry::value).toArray();
  }

  private double[] column(ModelPart part, int column) {
    return each(part, i -> row(part, i).get(column)).stream()
        .mapToDouble(ModelEntry::value)
        .toArray();
  }

  private String name(ModelPart part, int row) {
    return row(part, row).get(0).plainName();
  }

  private boolean flag(ModelPart part) {
    return values(part, 0)[0] == 1;
  }
}
