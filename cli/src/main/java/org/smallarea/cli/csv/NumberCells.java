package org.smallarea.cli.csv;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.smallarea.cli.csv.Numeral.Form;
import org.smallarea.nodes.table.NumberColumn;

/** Collects a column of numbers, and the first cell of each spelling. */
final class NumberCells {
  /** A cell to show in a message. */
  record Seen(long line, String text) {}

  private final String name;
  private final int position;
  private final Set<String> missingTexts;
  private final Numeral numeral = new Numeral();
  private final Map<Form, Seen> firstOfForm = new EnumMap<>(Form.class);
  private final BitSet pointsInDoubt = new BitSet();
  private final BitSet commasInDoubt = new BitSet();
  private double[] values;
  private int size;

  NumberCells(String name, int position, int capacity, Set<String> missingTexts) {
    this.name = name;
    this.position = position;
    this.missingTexts = missingTexts;
    this.values = new double[capacity];
  }

  String name() {
    return name;
  }

  /** False if the cell is neither a number nor missing. */
  boolean add(Row row) {
    int index = size++;
    int length = row.length(position);
    if (length == 0 || (!missingTexts.isEmpty() && missingTexts.contains(row.text(position)))) {
      values[index] = Double.NaN;
      return true;
    }
    Form form = numeral.parse(row.chars(), row.start(position), length);
    values[index] = form == Form.NOT_A_NUMBER ? Double.NaN : numeral.value();
    if (form == Form.POINT_IN_DOUBT) {
      pointsInDoubt.set(index);
    } else if (form == Form.COMMA_IN_DOUBT) {
      commasInDoubt.set(index);
    } else if (form == Form.NOT_A_NUMBER && Cells.isMissingNumber(row.text(position))) {
      return true;
    }
    if (!firstOfForm.containsKey(form)) {
      firstOfForm.put(form, new Seen(row.line(), row.text(position)));
    }
    return form != Form.NOT_A_NUMBER;
  }

  Optional<Seen> first(Form form) {
    return Optional.ofNullable(firstOfForm.get(form));
  }

  /** The column, in which the mark that is not the decimal one groups thousands. */
  NumberColumn build(DecimalMark decimal) {
    BitSet grouped = decimal == DecimalMark.POINT ? commasInDoubt : pointsInDoubt;
    grouped.stream().forEach(row -> values[row] = Math.rint(1000 * values[row]));
    if (size < values.length) {
      values = Arrays.copyOf(values, size);
    }
    return new NumberColumn(name, values);
  }
}
