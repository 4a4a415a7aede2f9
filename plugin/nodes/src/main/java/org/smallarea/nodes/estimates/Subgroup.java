package org.smallarea.nodes.estimates;

import java.util.Arrays;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;

/** One level of the estimates' {@code split-by} column. */
public record Subgroup(String column, Labels levels, int level) {

  public String name() {
    return levels.levels().get(level);
  }

  /** The rows of another table that are for this subgroup. It must have the same column. */
  public UsedRows rowsIn(UsedRows other) {
    Labels theirs = Labels.of(other, column);
    int[] match = LabelMatch.of(theirs, levels);
    if (Arrays.stream(match).allMatch(own -> own < 0)) {
      throw levels.nothingInCommon(theirs, "subgroup");
    }
    return other.where(row -> theirs.codes()[row] >= 0 && match[theirs.codes()[row]] == level);
  }
}
