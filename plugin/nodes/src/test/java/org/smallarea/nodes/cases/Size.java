package org.smallarea.nodes.cases;

/**
 * How large a simulated case is.
 *
 * @param areas how many are sampled; a population has one more
 * @param rowsPerArea respondents or population units of an area
 * @param levels of the categorical covariate
 * @param values how many different ones the first numeric covariate takes
 * @param columns how many items, count columns or parameters there are
 * @param covariates how many numeric ones there are
 */
public record Size(
    int areas, int rowsPerArea, int levels, int values, int columns, int covariates) {
  public static final Size SMALL = new Size(8, 16, 2, 3, 3, 1);

  public Size withAreas(int count) {
    return new Size(count, rowsPerArea, levels, values, columns, covariates);
  }

  public Size withRowsPerArea(int count) {
    return new Size(areas, count, levels, values, columns, covariates);
  }

  public Size withLevels(int count) {
    return new Size(areas, rowsPerArea, count, values, columns, covariates);
  }

  public Size withValues(int count) {
    return new Size(areas, rowsPerArea, levels, count, columns, covariates);
  }

  public Size withColumns(int count) {
    return new Size(areas, rowsPerArea, levels, values, count, covariates);
  }

  int rows() {
    return areas * rowsPerArea;
  }
}
