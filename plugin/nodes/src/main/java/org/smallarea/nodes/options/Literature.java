package org.smallarea.nodes.options;

/** The references that several nodes cite. */
public final class Literature {
  public static final String DANIELS =
      """
      Daniels, M. J. (1999). A prior for the variance in hierarchical models. Canadian \
      Journal of Statistics 27, 567-578.\
      """;

  public static final String KISH = "Kish, L. (1965). Survey Sampling. Wiley.";

  public static final String RAO_MOLINA =
      "Rao, J. N. K. and Molina, I. (2015). Small Area Estimation, 2nd edition. Wiley.";

  public static final String YOU_RAO =
      """
      You, Y. and Rao, J. N. K. (2002). A pseudo-empirical best linear unbiased prediction \
      approach to small area estimation using survey weights. Canadian Journal of \
      Statistics 30, 431-439.\
      """;

  private Literature() {}
}
