package org.smallarea.nodes.map;

import java.util.BitSet;
import java.util.Optional;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.Subgroup;

/**
 * One quantity and subgroup, with an entry for each area of the boundaries. NaN is a value that an
 * area lacks, or that is suppressed.
 *
 * @param unreliable only areas that have an estimate
 */
record PlacedEstimates(
    GivenEstimates given,
    double[] estimates,
    double[] lower,
    double[] upper,
    double[] cv,
    double[] direct,
    BitSet unreliable,
    BitSet suppressed) {

  boolean has(int area) {
    return !Double.isNaN(estimates[area]);
  }

  Optional<String> level() {
    return given.subgroup().map(Subgroup::name);
  }
}
