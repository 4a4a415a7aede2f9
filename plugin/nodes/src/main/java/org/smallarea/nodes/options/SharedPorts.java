package org.smallarea.nodes.options;

import org.smallarea.nodes.spec.InputPort;

/** The inputs that most estimators take. */
public final class SharedPorts {
  public static final InputPort SAMPLE =
      InputPort.of("sample", "Sample", "The survey, with a row per respondent.");

  public static final InputPort POPULATION =
      InputPort.of(
              "population",
              "Population",
              """
              A row per unit, cell or area of the population, with the sample's area and \
              covariate columns. Without it, estimates are for the sampled areas, over their \
              sampled rows.\
              """)
          .asOptional()
          .inBatches();

  private SharedPorts() {}
}
