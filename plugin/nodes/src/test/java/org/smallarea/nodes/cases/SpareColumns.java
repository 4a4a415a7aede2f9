package org.smallarea.nodes.cases;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** Columns that a valid call does without, and the optional choices that they suit. */
final class SpareColumns {
  private static final List<String> REPLICATES = List.of("r1", "r2", "r3");

  private static final Map<String, List<String>> OTHERWISE_NAMED =
      Map.of(
          "split-by", List.of("group"),
          "report-by", List.of("region"),
          "group", List.of("region"),
          "line-weight", List.of("weight"),
          "denominator", List.of("size"),
          "exposure", List.of("size"),
          "sample-size", List.of("n"),
          "effective-size", List.of("n"),
          "replicate-weights", REPLICATES);

  private SpareColumns() {}

  /** The columns that suit an option, if a table has them. */
  static List<String> suiting(String key) {
    return OTHERWISE_NAMED.getOrDefault(key, List.of(key));
  }

  static Table addedTo(Table table, SplittableRandom random) {
    Table wider = table;
    if (table.schema().has("y")) {
      wider = with(wider, drawn("weight", table, () -> random.nextDouble(1, 30)));
      wider = with(wider, drawn("size", table, () -> random.nextInt(1, 6)));
      wider = with(wider, drawn("psu", table, () -> random.nextInt(1 + table.rows() / 3)));
      for (String name : REPLICATES) {
        Column weights = wider.column("weight").renamed(name);
        wider = with(wider, Edits.mapNumbers(weights, w -> w * random.nextDouble(0.5, 1.5)));
      }
    }
    if (table.schema().has("se")) {
      Column se = table.column("se");
      wider = with(wider, Edits.mapNumbers(se, x -> 1.645 * x).renamed("margin"));
      wider = with(wider, Edits.mapNumbers(se, x -> x * x).renamed("variance"));
    }
    if (table.schema().has("area")) {
      List<String> regions =
          table.texts("area").stream().map(area -> "Region " + (area.hashCode() & 1)).toList();
      wider = with(wider, TextColumn.of("region", regions));
    }
    return wider;
  }

  private static Table with(Table table, Column spare) {
    return table.schema().has(spare.name()) ? table : table.with(spare);
  }

  private static Column drawn(String name, Table table, DoubleSupplier cell) {
    return new NumberColumn(name, DoubleStream.generate(cell).limit(table.rows()).toArray());
  }
}
