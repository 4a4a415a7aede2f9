package org.smallarea.math.eblup;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.arealevel.AreaModel;
import org.smallarea.math.arealevel.DirectValues;
import org.smallarea.math.arealevel.Moments;

/** Translates between the public types and those of the area-level models. */
final class AreaModels {
  private AreaModels() {}

  static void requireOnePerRow(Design design, double[]... arrays) {
    if (Arrays.stream(arrays).anyMatch(array -> array.length != design.rows())) {
      throw new IllegalArgumentException("need a value in each array per row of the design");
    }
  }

  /** An area without a positive variance counts as unsampled. */
  static DirectValues values(double[] direct, double[] variances, Design design) {
    requireOnePerRow(design, direct, variances);
    double[] usable = new double[direct.length];
    Arrays.setAll(usable, i -> variances[i] > 0 ? direct[i] : Double.NaN);
    return DirectValues.ofModelMeans(usable, variances, AreaDesign.of(design));
  }

  static <M extends AreaModel> M fitted(DirectValues values, Function<DirectValues, M> fit) {
    DirectValues sampled = values.sampled();
    if (sampled.areas() <= sampled.design().terms()) {
      throw new NotEstimableException(NotEstimableException.Reason.TOO_FEW_AREAS);
    }
    try {
      return fit.apply(sampled);
    } catch (ArithmeticException e) {
      NotEstimableException refusal =
          new NotEstimableException(NotEstimableException.Reason.COLLINEAR);
      refusal.initCause(e);
      throw refusal;
    }
  }

  static List<Prediction> predictions(AreaModel model, DirectValues areas, RunContext context) {
    AreaModel.Predictions all = model.predict(areas, context);
    return IntStream.range(0, areas.areas())
        .mapToObj(
            i ->
                new Prediction(
                    all.values().means()[i], all.values().variances()[i], all.gammas()[i]))
        .toList();
  }

  static List<Parameter> parameters(Moments moments) {
    return IntStream.range(0, moments.means().length)
        .mapToObj(j -> new Parameter(moments.means()[j], moments.standardDeviation(j)))
        .toList();
  }
}
