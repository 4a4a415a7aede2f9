package org.smallarea.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A clean UTF-8 CSV file, read without the product's own reader. */
public record Csv(List<String> header, List<Row> rows) {

  /** One line of the file. */
  public record Row(CSVRecord fields) {
    public String text(String column) {
      return fields.get(column);
    }

    /** NaN for an empty field. */
    public double number(String column) {
      String text = text(column);
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
  }

  public static Csv read(Path file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(file))) {
      return new Csv(parser.getHeaderNames(), parser.stream().map(Row::new).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int size() {
    return rows.size();
  }

  /** The rows with this value. None is an error, so that a loop over them cannot pass idly. */
  public Csv where(String column, String value) {
    Csv matching = filter(row -> row.text(column).equals(value));
    if (matching.rows.isEmpty()) {
      throw new IllegalArgumentException("no row with " + column + " = " + value);
    }
    return matching;
  }

  public Csv filter(Predicate<Row> keep) {
    return new Csv(header, rows.stream().filter(keep).toList());
  }

  public Row only() {
    if (rows.size() != 1) {
      throw new IllegalStateException(rows.size() + " rows where one was expected");
    }
    return rows.get(0);
  }

  public List<String> texts(String column) {
    return rows.stream().map(row -> row.text(column)).toList();
  }

  public double[] numbers(String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).toArray();
  }

  /** The column's distinct values, in order of first appearance. */
  public List<String> levels(String column) {
    return texts(column).stream().distinct().toList();
  }

  /** Each row's position in {@link #levels}. */
  public int[] codes(String column) {
    List<String> levels = levels(column);
    return texts(column).stream().mapToInt(levels::indexOf).toArray();
  }
}
