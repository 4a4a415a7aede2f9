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

  /** This subgroup's level among another table's labels; -1 if they lack it. */
  public int levelIn(Labels other) {
    int[] match = LabelMatch.of(levels, other);
    if (Arrays.stream(match).allMatch(theirs -> theirs < 0)) {
      throw levels.nothingInCommon(other, "subgroup");
    }
    return match[level];
  }

  /** The rows of another table that are for this subgroup. It must have the same column. */
  public UsedRows rowsIn(UsedRows other) {
    Labels theirs = Labels.of(other, column);
    int same = levelIn(theirs);
    return other.where(row -> same >= 0 && theirs.codes()[row] == same);
  }
}
