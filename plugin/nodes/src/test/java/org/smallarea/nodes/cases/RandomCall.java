package org.smallarea.nodes.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumericColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/**
 * One of a node's valid calls at a random small size, with random options and up to three random
 * edits to its tables. The options come from the declaration, so a new one is tried unasked.
 */
final class RandomCall {
  private static final List<Double> ODD_NUMBERS =
      List.of(
          0.0,
          0.0,
          1.0,
          1.0,
          -1.0,
          0.5,
          2.0,
          99.0,
          1e4,
          -9999.0,
          1e-9,
          1e9,
          1e15,
          1e-30,
          1e30,
          1e-160,
          1e160,
          1e-300,
          1e300,
          -Double.MAX_VALUE,
          Double.POSITIVE_INFINITY);
  private static final List<String> ODD_TEXTS =
      List.of("", "all", "1", "1.0", "yes", " Area 1", "AREA 2", "Group 9", "trait", "<\"ü,\n");

  private final SplittableRandom random;
  private NodeCall call;

  private RandomCall(Node node, long seed) {
    random = new SplittableRandom(seed);
    Size size =
        new Size(
            pick(List.of(1, 2, 2, 3, 3, 3, 4, 5, 7, 10)),
            pick(List.of(1, 2, 3, 4, 6, 9, 16, 30)),
            random.nextInt(1, 4),
            pick(List.of(1, 2, 3, 5, 40)),
            pick(List.of(2, 2, 3, 3, 4)),
            pick(List.of(1, 1, 1, 2, 3)));
    call = pick(NodeCases.allOf(node, size, seed));
    call = Edits.inEveryTable(call, table -> SpareColumns.addedTo(table, random));
  }

  static NodeCall of(Node node, long seed) {
    RandomCall draw = new RandomCall(node, seed);
    draw.disconnectPorts();
    if (draw.oneIn(3)) {
      draw.turnEstimatesIntoShares();
    }
    node.spec().options().forEach(draw::vary);
    if (Declared.takes(draw.call, "estimates") && draw.oneIn(4)) {
      draw.call =
          Edits.inEveryTable(draw.call, RandomCall::inTwoGroups).option("split-by", "group");
    }
    if (draw.oneIn(2)) {
      node.spec().options().forEach(draw::recommend);
    }
    node.spec().choosers().forEach(draw::chooseSpareColumns);
    if (draw.oneIn(3)) {
      draw.call = draw.call.withOptionalOutput();
    }
    for (int edits = draw.random.nextInt(4); edits > 0; edits--) {
      draw.editTable();
    }
    return draw.call;
  }

  private void disconnectPorts() {
    for (InputPort port : Edits.ports(call)) {
      if (port.optional() && oneIn(4)) {
        call = Edits.without(call, port);
      }
    }
  }

  private void turnEstimatesIntoShares() {
    for (String name : List.of("estimate", "se", "lower", "upper", "margin")) {
      call = Edits.everywhere(call, name, column -> Edits.mapNumbers(column, x -> x / 50));
    }
    call = Edits.everywhere(call, "variance", column -> Edits.mapNumbers(column, x -> x / 2500));
  }

  /** Boundaries stay as they are, since the groups share them. */
  private static Table inTwoGroups(Table table) {
    if (table.schema().has("geometry")) {
      return table;
    }
    int[] twice = IntStream.range(0, 2 * table.rows()).toArray();
    return table
        .take(Arrays.stream(twice).map(row -> row / 2).toArray())
        .with(
            new TextColumn(
                "group",
                Arrays.stream(twice).map(row -> row % 2).toArray(),
                List.of("Group 1", "Group 2")));
  }

  private <T> void recommend(Option<T> option) {
    if (!option.recommended().equals(option.defaultValue())) {
      call = call.option(option.key(), option.format(option.recommended()));
    }
  }

  /** A column picked blindly is nearly always refused, which would leave the option untried. */
  private void chooseSpareColumns(ColumnChooser<?> chooser) {
    List<String> suited = SpareColumns.suiting(chooser.key());
    if (offered(chooser).containsAll(suited) && oneIn(4)) {
      call = call.option(chooser.key(), String.join(",", suited));
      if (List.of("margin", "variance").contains(chooser.key())) {
        call = call.option("se", "");
      }
    }
  }

  private List<String> offered(ColumnChooser<?> chooser) {
    return chooser.source().ports().stream()
        .filter(call.tables()::containsKey)
        .flatMap(port -> Edits.table(call, port).schema().fields().stream())
        .filter(field -> chooser.kind().accepts(field.type()))
        .map(Schema.Field::name)
        .toList();
  }

  private void vary(Option<?> option) {
    if (option instanceof ColumnChooser<?> chooser) {
      varyColumns(chooser);
    } else if (oneIn(2)) {
      call = call.option(option.key(), randomValue(option));
    }
  }

  private String randomValue(Option<?> option) {
    if (option instanceof ChoiceOption<?> choice) {
      return pick(choice.choices().stream().map(constant -> constant.key()).toList());
    } else if (option instanceof FlagOption) {
      return String.valueOf(oneIn(2));
    } else if (option instanceof IntegerOption whole) {
      // Near the lowest, since most of these say how much work to do.
      return String.valueOf(Math.max(0, whole.lowest()) + pick(List.of(0, 1, 2, 5)));
    } else if (option instanceof IntegersOption list) {
      return String.valueOf(list.lowest() + random.nextInt(20));
    } else if (option instanceof NumberOption number) {
      List<Double> values = List.of(1e-9, 0.01, 0.3, 0.5, 0.9, 1 - 1e-12, 1.5, 100.0);
      return String.valueOf(pick(values.stream().filter(number.range()::contains).toList()));
    } else if (option instanceof OptionalNumberOption) {
      return String.valueOf(pick(ODD_NUMBERS.stream().filter(Double::isFinite).toList()));
    }
    return oneIn(6) ? pick(List.of("0", "1", "q2", "mean")) : "";
  }

  private void varyColumns(ColumnChooser<?> chooser) {
    boolean required = chooser instanceof ColumnOption one && one.required();
    List<String> offered = offered(chooser);
    if (!required && oneIn(6)) {
      call = call.option(chooser.key(), "");
    } else if (!offered.isEmpty() && oneIn(required ? 40 : 25)) {
      call = call.option(chooser.key(), pick(offered));
    }
  }

  private void editTable() {
    InputPort port = pick(Edits.ports(call));
    Table table = Edits.table(call, port);
    List<String> used =
        call.node().spec().columnUses(port, call.settings()).stream()
            .map(ColumnUse::name)
            .filter(table.schema()::has)
            .toList();
    if (table.rows() == 0 || used.isEmpty()) {
      return;
    }
    if (oneIn(6)) {
      call = call.input(port.name(), oneIn(4) ? repeatRows(table) : dropRows(table));
    } else {
      Column column = table.column(pick(used));
      Column edited = oneIn(3) ? editAny(table, column) : editTyped(column);
      call = call.input(port.name(), table.with(edited));
    }
  }

  private Table repeatRows(Table table) {
    return table.take(random.ints(table.rows() + 2L, 0, table.rows()).toArray());
  }

  private Table dropRows(Table table) {
    int odds = random.nextInt(2, 6);
    return Edits.rowsWhere(table, row -> !oneIn(odds));
  }

  private Column editAny(Table table, Column column) {
    int row = random.nextInt(column.size());
    IntStream rows = IntStream.range(0, column.size());
    return switch (random.nextInt(5)) {
      case 0 -> Edits.missingAt(column, row);
      case 1 -> column.take(rows.map(i -> oneIn(3) ? -1 : i).toArray());
      case 2 -> column.take(rows.map(i -> column.isMissing(i) ? -1 : row).toArray());
      case 3 -> column.take(rows.map(i -> i < row ? 0 : i).toArray());
      default -> pick(table.columns()).renamed(column.name());
    };
  }

  private Column editTyped(Column column) {
    int row = random.nextInt(column.size());
    if (!(column instanceof NumericColumn numbers)) {
      return switch (random.nextInt(3)) {
        case 0 -> Edits.textAt(column, row, pick(ODD_TEXTS));
        case 1 -> Edits.mapTexts(column, text -> text.toUpperCase(Locale.ROOT));
        default -> Edits.asCodes(column);
      };
    }
    double odd = pick(ODD_NUMBERS);
    double cut = numbers.number(row);
    return switch (random.nextInt(8)) {
      case 0, 1 -> Edits.numberAt(column, row, odd);
      case 2, 3 -> Edits.mapNumbers(column, value -> value * odd);
      case 4 -> Edits.mapNumbers(column, value -> value + odd);
      case 5 -> Edits.mapNumbers(column, value -> value < cut ? 0 : 1);
      case 6 -> Edits.mapNumbers(column, value -> oneIn(3) ? value : 0);
      default ->
          Edits.asWhole(
              column, pick(List.of(ColumnType.INTEGER, ColumnType.LONG, ColumnType.BOOLEAN)));
    };
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private <T> T pick(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
