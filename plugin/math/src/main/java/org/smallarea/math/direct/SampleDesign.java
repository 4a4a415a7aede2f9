package org.smallarea.math.direct;

/**
 * A stratified sample of primary sampling units (PSUs). It lists every PSU that was drawn, also
 * those that yielded no usable row.
 *
 * @param stratumOfPsu each PSU's stratum, from 0
 * @param samplingFractions each stratum's share of its PSUs that was drawn; 0 for no correction
 */
public record SampleDesign(int[] stratumOfPsu, double[] samplingFractions) {

  /** Refuses a sampling fraction that is out of range. */
  public SampleDesign {
    for (double fraction : samplingFractions) {
      if (!(fraction >= 0 && fraction <= 1)) {
        throw new IllegalArgumentException("a sampling fraction is " + fraction);
      }
    }
  }
}
