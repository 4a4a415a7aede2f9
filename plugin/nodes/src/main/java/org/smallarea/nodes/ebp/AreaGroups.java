package org.smallarea.nodes.ebp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.ReportedUnits;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.TextColumn;

/**
 * The coarser level that gets estimates of its own: the levels of the group column, or the one
 * group {@code all}.
 */
final class AreaGroups implements ReportedUnits {
  /** An area with no usable population row is in none, and has the number after the last. */
  final int[] ofArea;

  private final Column labels;
  private final int[] sampleSizes;
  private final BitSet incomplete = new BitSet();

  private AreaGroups(Areas areas, Column labels, int[] ofArea) {
    this.labels = labels.renamed("area");
    this.ofArea = ofArea;
    sampleSizes = new int[labels.size() + 1];
    for (int area = 0; area < ofArea.length; area++) {
      sampleSizes[ofArea[area]] += areas.sampleSize(area);
      if (areas.lostPopulationRows(area)) {
        incomplete.set(ofArea[area]);
      }
    }
  }

  static AreaGroups of(NodeRun run, Areas areas, PopulationScan scan) {
    int[] ofArea = new int[areas.count()];
    if (run.get(EbpOptions.GROUP).isEmpty()) {
      Arrays.fill(ofArea, areas.reported(), ofArea.length, 1);
      return new AreaGroups(areas, TextColumn.of("area", List.of("all")), ofArea);
    }
    Labels groups = scan.keyLabels(0).warnOfLookalikes(run);
    Arrays.fill(ofArea, groups.count());
    int[] areaOfPiece = scan.areaOfPiece();
    int[] groupOfPiece = scan.levelOfPiece(0);
    for (int piece = 0; piece < areaOfPiece.length; piece++) {
      int area = areaOfPiece[piece];
      if (ofArea[area] < groups.count()) {
        throw new InputException(
            """
            The area %s is in both %s and %s in %s. Each area must lie in one group. Correct the \
            column, or give each part an area code of its own.\
            """
                .formatted(
                    Phrases.quoted(areas.name(area)),
                    Phrases.quoted(groups.levels().get(ofArea[area])),
                    Phrases.quoted(groups.levels().get(groupOfPiece[piece])),
                    groups.phrase()));
      }
      ofArea[area] = groupOfPiece[piece];
    }
    return new AreaGroups(areas, groups.levelColumn(), ofArea);
  }

  /** Each group's sum of a value per area. */
  double[] sums(IntToDoubleFunction ofEachArea) {
    double[] values = IntStream.range(0, ofArea.length).mapToDouble(ofEachArea).toArray();
    return Vectors.sumByGroup(values, ofArea, reported() + 1);
  }

  @Override
  public int reported() {
    return labels.size();
  }

  @Override
  public String name(int group) {
    return labels.text(group);
  }

  @Override
  public Column column(int[] groups) {
    return labels.take(groups);
  }

  @Override
  public int sampleSize(int group) {
    return sampleSizes[group];
  }

  @Override
  public boolean lostPopulationRows(int group) {
    return incomplete.get(group);
  }
}
