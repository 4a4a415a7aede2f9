package org.smallarea.nodes.map;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.smallarea.nodes.boundaries.BoundaryOptions;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;
import org.smallarea.nodes.view.MapView.LegendKey;

/** The table of {@link MapNode}. */
final class MapTables {
  static final OutputPort AREAS =
      RowLabels.withSubgroup(
          MapOptions.ESTIMATES,
          OutputPort.of(
              "areas",
              "Areas",
              "A row per area of the boundaries and quantity, with its class and colour.",
              List.of(
                  OutputColumn.like(
                      "area", BoundaryOptions.AREA, "The area, as the boundaries spell it."),
                  OutputColumn.text("quantity", "What is estimated."),
                  number("estimate", "The estimate. If there is none, the rest is missing too."),
                  number("cv", "Its coefficient of variation."),
                  OutputColumn.whole("class", "Its class, from 1 for the lowest."),
                  number("class_lower", "Where the class starts."),
                  number("class_upper", "The largest value that the class can hold."),
                  OutputColumn.text("colour", "The class's colour, as #rrggbb."),
                  OutputColumn.flag("reliable", "False if the area is hatched."))));

  private record Cell(ClassedMap map, int area) {
    ValueClasses classes() {
      return map.group().classes();
    }

    int position() {
      return classes().classOf(map.placed().estimates()[area]);
    }

    boolean isDrawn() {
      return map.placed().has(area);
    }
  }

  private MapTables() {}

  static Table areas(NodeRun run, Labels areas, List<ClassedMap> maps) {
    List<Cell> cells = new ArrayList<>();
    for (int area = 0; area < areas.count(); area++) {
      for (ClassedMap map : maps) {
        cells.add(new Cell(map, area));
      }
    }
    run.context().checkCancelled();
    Table table =
        Table.from(cells)
            .column(
                areas
                    .levelColumn()
                    .renamed("area")
                    .take(cells.stream().mapToInt(Cell::area).toArray()))
            .text("quantity", cell -> cell.map.placed().given().quantity())
            .number("estimate", cell -> cell.map.placed().estimates()[cell.area])
            .number("cv", cell -> cell.map.placed().cv()[cell.area])
            .column(
                WholeColumn.rounded(
                    "class", ColumnType.LONG, drawn(cells, cell -> cell.position() + 1)))
            .column(numbers("class_lower", cells, cell -> cell.classes().lower(cell.position())))
            .column(numbers("class_upper", cells, cell -> cell.classes().upper(cell.position())))
            .text("colour", cell -> cell.isDrawn() ? colour(cell) : "")
            .column(
                WholeColumn.rounded(
                    "reliable",
                    ColumnType.BOOLEAN,
                    drawn(cells, cell -> cell.map.placed().unreliable().get(cell.area) ? 0 : 1)))
            .build();
    int[] firstRows =
        cells.stream().mapToInt(cell -> cell.map.placed().given().rows().tableRow(0)).toArray();
    return run.get(MapOptions.SPLIT_BY)
        .map(name -> table.with(run.table(MapOptions.ESTIMATES).column(name).take(firstRows)))
        .orElse(table);
  }

  private static String colour(Cell cell) {
    return LegendKey.hex(Palette.ESTIMATES.colour(cell.position(), cell.classes().count()));
  }

  private static NumberColumn numbers(String name, List<Cell> cells, ToDoubleFunction<Cell> value) {
    return new NumberColumn(name, drawn(cells, value).toArray());
  }

  private static DoubleStream drawn(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return cells.stream()
        .mapToDouble(cell -> cell.isDrawn() ? value.applyAsDouble(cell) : Double.NaN);
  }
}
