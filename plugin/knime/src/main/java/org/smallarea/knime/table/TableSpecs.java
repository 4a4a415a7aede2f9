package org.smallarea.knime.table;

import java.util.Map;
import java.util.function.Function;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/** Column names and types, in both directions. */
public final class TableSpecs {
  private TableSpecs() {}

  /** The columns that are named in {@code kept} get that type. */
  public static DataTableSpec specOf(Schema schema, Map<String, DataType> kept) {
    return new DataTableSpec(
        schema.names().toArray(String[]::new),
        schema.fields().stream()
            .map(field -> kept.getOrDefault(field.name(), dataType(field.type())))
            .toArray(DataType[]::new));
  }

  static Schema schemaOf(DataTableSpec spec, Function<DataType, ColumnType> readAs) {
    return new Schema(
        spec.stream()
            .map(column -> new Schema.Field(column.getName(), readAs.apply(column.getType())))
            .toList());
  }

  /**
   * From narrow to wide: in KNIME a boolean is also an integer, a long and a double. A date or a
   * geometry is text, since it gives its ISO form or its WKT as a string.
   */
  public static ColumnType columnType(DataType type) {
    if (type.isCompatible(BooleanValue.class)) {
      return ColumnType.BOOLEAN;
    }
    if (type.isCompatible(IntValue.class)) {
      return ColumnType.INTEGER;
    }
    if (type.isCompatible(LongValue.class)) {
      return ColumnType.LONG;
    }
    if (type.isCompatible(DoubleValue.class)) {
      return ColumnType.NUMBER;
    }
    return type.isCompatible(StringValue.class) ? ColumnType.TEXT : ColumnType.OTHER;
  }

  private static DataType dataType(ColumnType type) {
    return switch (type) {
      case BOOLEAN -> BooleanCell.TYPE;
      case INTEGER -> IntCell.TYPE;
      case LONG -> LongCell.TYPE;
      case NUMBER -> DoubleCell.TYPE;
      case TEXT -> StringCell.TYPE;
      case OTHER -> throw new IllegalArgumentException("a node cannot write a type of the host's");
    };
  }
}
