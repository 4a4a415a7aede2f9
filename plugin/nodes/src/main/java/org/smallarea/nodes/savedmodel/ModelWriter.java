package org.smallarea.nodes.savedmodel;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.hglm.bayes.NormalLaw;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.nodes.areas.CovariateRange;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.table.Table;

/** Lays out a model as its table. */
public final class ModelWriter {
  private final List<ModelEntry> entries = new ArrayList<>();

  private ModelWriter() {}

  public static Table table(SavedModel model, RunContext context) {
    NormalLaw law = model.law();
    double terms = law.beta().length;
    Limits.requireMemory(
        ModelTable.BYTES_PER_ROW * (terms * terms / 2 + (terms + 4) * model.areas().size()),
        "A model table for " + counted(model.areas().size(), "area"),
        "Choose fewer covariates, or turn that output off");
    ModelWriter writer = new ModelWriter();
    writer.add(ModelPart.FORMAT, 0, ModelTable.FORMAT);
    writer.addSettings(model);
    writer.addCovariates(model);
    writer.add(ModelPart.COEFFICIENT, 0, law.beta());
    for (int k = 0; k < terms; k++) {
      context.checkCancelled();
      writer.add(ModelPart.COVARIANCE, k, Arrays.copyOf(law.covariance()[k], k + 1));
    }
    for (int i = 0; i < model.areas().size(); i++) {
      context.checkCancelled();
      SavedModel.KnownArea area = model.areas().get(i);
      NormalLaw.Effect effect = law.effects().get(i);
      writer.named(
          ModelPart.AREA,
          area.name(),
          i,
          area.rows(),
          effect.mean(),
          effect.variance(),
          law.sizes().logSizes()[i]);
      writer.add(ModelPart.AREA_COVARIANCE, i, effect.withCoefficients());
    }
    writer.add(ModelPart.CHECKSUM, 0, (double) ModelEntry.checksum(writer.entries));
    return Table.from(writer.entries)
        .text("part", ModelEntry::part)
        .text("name", ModelEntry::name)
        .whole("row", ModelEntry::row)
        .whole("column", ModelEntry::column)
        .number("value", ModelEntry::value)
        .build();
  }

  private void addSettings(SavedModel model) {
    SavedModel.Estimand estimand = model.estimand();
    UnseenClusters clusters = model.clusters();
    named(ModelPart.FAMILY, model.law().family().name(), 0, 0);
    named(ModelPart.INTERVAL, estimand.shape().name(), 0, 0);
    named(ModelPart.ESTIMAND, estimand.title(), 0, 0);
    add(ModelPart.FINITE_POPULATION, 0, estimand.finite() ? 1 : 0);
    add(ModelPart.EXPOSURE, 0, estimand.exposure() ? 1 : 0);
    add(ModelPart.SIZE_TREND, 0, model.law().sizeTrend() ? 1 : 0);
    add(ModelPart.CONVERGED, 0, model.converged() ? 1 : 0);
    for (int i = 0; i < model.cautions().size(); i++) {
      named(ModelPart.NOTE, model.cautions().get(i).text(), i, 0);
      named(ModelPart.WARNING, model.cautions().get(i).warning(), i, 0);
    }
    add(ModelPart.DISPERSION, 0, model.law().dispersion());
    add(ModelPart.AREA_VARIANCE, 0, model.areaVariance());
    add(ModelPart.CLUSTERS, 0, clusters.correlation(), clusters.size(), clusters.unitsPerRow());
  }

  private void addCovariates(SavedModel model) {
    Standardizer scales = model.law().standardizer();
    for (int j = 0; j < model.numeric().size(); j++) {
      CovariateRange range = model.numeric().get(j);
      named(
          ModelPart.NUMERIC,
          range.column(),
          j,
          range.least(),
          range.most(),
          range.mean(),
          scales.centre(j),
          scales.scale(j));
    }
    for (int c = 0; c < model.categories().size(); c++) {
      SavedModel.Levels levels = model.categories().get(c);
      named(ModelPart.CATEGORY, levels.column(), c, 0);
      for (int level = 0; level < levels.terms().length; level++) {
        String name = ModelEntry.bracketed(levels.names().get(level));
        entries.add(new ModelEntry(ModelPart.LEVEL.key(), name, c, level, levels.terms()[level]));
      }
    }
  }

  private void add(ModelPart part, int row, double... values) {
    addRow(part.key(), "", row, values);
  }

  private void named(ModelPart part, String name, int row, double... values) {
    addRow(part.key(), ModelEntry.bracketed(name), row, values);
  }

  private void addRow(String part, String name, int row, double[] values) {
    for (int column = 0; column < values.length; column++) {
      entries.add(new ModelEntry(part, name, row, column, values[column]));
    }
  }
}
