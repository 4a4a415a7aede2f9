package org.smallarea.math.direct.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.SamplingErrors;
import org.smallarea.math.direct.survey.Statistic;
import org.smallarea.math.numerics.Sorting;

/**
 * A poverty measure whose line is a share of the whole sample's median, so that the line's own
 * error counts (Deville 1999; Osier 2009). Densities are those of R's convey: a normal kernel of
 * bandwidth SD × W^−0.2.
 */
public final class RelativePoverty implements Statistic {
  private final DomainSample sample;
  private final double[] incomes;
  private final PovertyMeasure measure;
  private final double share;
  private final int[] ascending;
  private final double median;

  /** The incomes are by position, and the weights must have a positive sum. */
  public RelativePoverty(
      DomainSample sample, double[] incomes, PovertyMeasure measure, double share) {
    this.sample = sample;
    this.incomes = incomes;
    this.measure = measure;
    this.share = share;
    ascending = Sorting.ascending(incomes);
    median = median(sample.weights());
  }

  /** The measure is defined only if this is above 0. */
  public double line() {
    return share * median;
  }

  /** The same measure, as if the line were known. */
  public Mean atFixedLine() {
    return measure.at(line(), sample, incomes);
  }

  /** A domain with no error at the fixed line has none: the line's alone would be far too small. */
  public DomainEstimates estimate(SamplingErrors errors, RunContext context) {
    List<DomainEstimates> both = errors.estimate(List.of(this, atFixedLine()), context);
    double[] full = both.get(0).errors();
    Arrays.setAll(full, domain -> both.get(1).errors()[domain] == 0 ? 0 : full[domain]);
    return both.get(0);
  }

  @Override
  public double[] values(double[] weights) {
    double line = share * median(weights);
    double[] values = measure.at(line, sample, incomes).values(weights);
    if (!(line > 0)) {
      Arrays.fill(values, Double.NaN);
    }
    return values;
  }

  @Override
  public double[] influence() {
    return atFixedLine().influence();
  }

  @Override
  public Optional<CommonEstimate> commonEstimate() {
    double total = Arrays.stream(sample.weights()).sum();
    double step = share / (total * density(0, incomes.length, median));
    double[] influence = new double[incomes.length];
    Arrays.setAll(influence, i -> incomes[i] <= median ? -step / 2 : step / 2);
    double[] slopes = new double[sample.domains()];
    Arrays.setAll(slopes, this::slope);
    return Optional.of(new CommonEstimate(influence, slopes));
  }

  private double slope(int domain) {
    double line = line();
    if (measure == PovertyMeasure.HEAD_COUNT) {
      return density(sample.start(domain), sample.end(domain), line);
    }
    double sum = 0;
    for (int i = sample.start(domain); i < sample.end(domain); i++) {
      double relative = incomes[i] / line;
      if (incomes[i] < line) {
        sum +=
            sample.weights()[i] * relative * (measure == PovertyMeasure.GAP ? 1 : 2 - 2 * relative);
      }
    }
    return sum / (line * sample.weight(domain));
  }

  private double median(double[] weights) {
    double needed = Arrays.stream(weights).sum() / 2 * Quantile.SLACK;
    double running = 0;
    for (int position : ascending) {
      running += weights[position];
      if (running >= needed) {
        return incomes[position];
      }
    }
    return Double.NaN;
  }

  private double density(int from, int to, double income) {
    double[] weights = sample.weights();
    double total = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      total += weights[i];
      sum += weights[i] * incomes[i];
    }
    double squares = 0;
    for (int i = from; i < to; i++) {
      double deviation = incomes[i] - sum / total;
      squares += weights[i] * deviation * deviation;
    }
    double bandwidth = Math.sqrt(squares / total) * Math.pow(total, -0.2);
    double kernels = 0;
    for (int i = from; i < to; i++) {
      double distance = (income - incomes[i]) / bandwidth;
      kernels += weights[i] * Math.exp(-distance * distance / 2);
    }
    return kernels / (total * bandwidth * Math.sqrt(2 * Math.PI));
  }
}
