package org.smallarea.math.mixture;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Weighted moments of a group of sampled units, with the total weight as divisor. */
final class Moments {
  int count;
  double weight;
  double responseMean;
  final double[] mean;
  final double[] covariance;
  final double[] responseCovariance;

  private Moments(int auxiliaries) {
    mean = new double[auxiliaries];
    covariance = new double[Covariances.length(auxiliaries)];
    responseCovariance = new double[auxiliaries];
  }

  static Moments[] byDomain(Sample sample, IntToDoubleFunction weight) {
    return byGroup(sample, sample.data().domains(), sample.data()::domain, weight);
  }

  static Moments overall(Sample sample, IntToDoubleFunction weight) {
    return byGroup(sample, 1, unit -> 0, weight)[0];
  }

  /** The groups' covariances averaged by weight. The means are left at 0. */
  static Moments pooled(Moments[] groups) {
    Moments pooled = new Moments(groups[0].mean.length);
    for (Moments group : groups) {
      pooled.weight += group.weight;
    }
    for (Moments group : groups) {
      double share = group.weight / pooled.weight;
      for (int i = 0; i < pooled.covariance.length; i++) {
        pooled.covariance[i] += share * group.covariance[i];
      }
      for (int j = 0; j < pooled.mean.length; j++) {
        pooled.responseCovariance[j] += share * group.responseCovariance[j];
      }
    }
    return pooled;
  }

  /** The least-squares slopes of the response. */
  double[] slopes() {
    return Covariances.solve(covariance, responseCovariance);
  }

  private static Moments[] byGroup(
      Sample sample, int count, IntUnaryOperator group, IntToDoubleFunction weight) {
    Moments[] groups = new Moments[count];
    for (int g = 0; g < count; g++) {
      groups[g] = new Moments(sample.data().auxiliaries().count());
    }
    double[] deviation = new double[sample.data().auxiliaries().count()];
    for (int unit : sample.units()) {
      groups[group.applyAsInt(unit)].add(
          sample.data(), unit, weight.applyAsDouble(unit), deviation);
    }
    return groups;
  }

  /** A running update, under which a constant keeps its exact value and a variance of 0. */
  private void add(MixtureData data, int unit, double unitWeight, double[] deviation) {
    double kept = weight / (weight + unitWeight);
    weight += unitWeight;
    count++;
    double share = unitWeight / weight;
    double responseDeviation = data.response(unit) - responseMean;
    responseMean += share * responseDeviation;
    for (int j = 0; j < mean.length; j++) {
      deviation[j] = data.auxiliaries().standardised(unit, j) - mean[j];
      double step = share * deviation[j];
      mean[j] += step;
      responseCovariance[j] = kept * (responseCovariance[j] + step * responseDeviation);
      for (int k = 0; k <= j; k++) {
        int at = Covariances.index(j, k);
        covariance[at] = kept * (covariance[at] + step * deviation[k]);
      }
    }
  }
}
