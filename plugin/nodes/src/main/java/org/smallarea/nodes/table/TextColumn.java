package org.smallarea.nodes.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text, as each row's position in a list of distinct strings; -1 for a missing cell. */
public record TextColumn(String name, int[] codes, List<String> dictionary) implements Column {

  /** A null or blank string is a missing cell. */
  public static TextColumn of(String name, List<String> cells) {
    Builder builder = new Builder(name, cells.size());
    cells.forEach(builder::add);
    return builder.build();
  }

  @Override
  public ColumnType type() {
    return ColumnType.TEXT;
  }

  @Override
  public int size() {
    return codes.length;
  }

  @Override
  public boolean isMissing(int row) {
    return codes[row] < 0;
  }

  @Override
  public String text(int row) {
    return isMissing(row) ? "" : dictionary.get(codes[row]);
  }

  @Override
  public long identity(int row) {
    return codes()[row];
  }

  @Override
  public TextColumn take(int[] rows) {
    int[] taken = new int[rows.length];
    Arrays.setAll(taken, i -> rows[i] < 0 ? -1 : codes[rows[i]]);
    return new TextColumn(name, taken, dictionary);
  }

  @Override
  public TextColumn slice(int from, int to) {
    return new TextColumn(name, Arrays.copyOfRange(codes, from, to), dictionary);
  }

  @Override
  public BitSet missing() {
    BitSet missing = new BitSet();
    for (int row = 0; row < codes.length; row++) {
      if (isMissing(row)) {
        missing.set(row);
      }
    }
    return missing;
  }

  @Override
  public TextColumn renamed(String newName) {
    return new TextColumn(newName, codes, dictionary);
  }

  /** Collects cells one at a time, keeping each distinct string once. */
  public static final class Builder {
    private final String name;
    private final Map<String, Integer> codeOfText = new LinkedHashMap<>();
    private int[] codes;
    private int size;

    public Builder(String name, int expectedRows) {
      this.name = name;
      this.codes = new int[expectedRows];
    }

    /** A null or blank string is a missing cell. */
    public void add(@Nullable String text) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, size + size / 2 + 16);
      }
      codes[size++] =
          text == null || text.isBlank()
              ? -1
              : codeOfText.computeIfAbsent(text, unseen -> codeOfText.size());
    }

    public TextColumn build() {
      return new TextColumn(
          name,
          size == codes.length ? codes : Arrays.copyOf(codes, size),
          List.copyOf(codeOfText.keySet()));
    }
  }
}
