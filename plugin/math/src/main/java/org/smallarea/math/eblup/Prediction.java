package org.smallarea.math.eblup;

import java.util.List;
import java.util.function.IntFunction;
import org.smallarea.math.RunContext;

/**
 * The prediction of one area's mean.
 *
 * @param mse its estimated mean squared error
 * @param gamma the weight of the area's own data against the regression; 0 without a sample
 */
public record Prediction(double estimate, double mse, double gamma) {

  /** An area costs terms² steps, so with many terms this must be open to a cancel. */
  static List<Prediction> ofEach(int areas, RunContext context, IntFunction<Prediction> predict) {
    Prediction[] predictions = new Prediction[areas];
    for (int area = 0; area < areas; area++) {
      context.checkCancelled();
      predictions[area] = predict.apply(area);
    }
    return List.of(predictions);
  }
}
