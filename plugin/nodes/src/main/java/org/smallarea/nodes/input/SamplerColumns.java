package org.smallarea.nodes.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names that samplers give to the columns that are not parameters. */
public final class SamplerColumns {
  /** True in the draws that the sampler made while it was still tuning itself. */
  public static final String WARM_UP = "warmup__";

  private SamplerColumns() {}

  /** The first of these columns that has the word for its name, in any sampler's spelling. */
  public static Optional<String> named(List<String> columns, String word) {
    return columns.stream().filter(column -> bare(column).equals(word)).findFirst();
  }

  /** In lower case, and without the marks of R's {@code .chain} and Stan's {@code chain__}. */
  public static String bare(String column) {
    int end = column.length() - (column.endsWith("__") ? 2 : 0);
    return column.substring(column.startsWith(".") ? 1 : 0, end).toLowerCase(Locale.ROOT);
  }
}
