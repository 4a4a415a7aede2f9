package org.smallarea.cli.draws;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.Source;
import org.smallarea.cli.csv.TableFile;
import org.smallarea.nodes.input.SamplerColumns;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableJoiner;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/** Stacks a file per chain, or files that were joined, and numbers their chains. */
public final class ChainFiles implements TableFile {
  /** The draws under one header. */
  record Part(Source source, Table draws) {}

  private final Table table;

  /**
   * Reads the files at once, since the table gains columns from what they hold.
   *
   * @param chosenChain the column that the user has named for the chain
   */
  public ChainFiles(
      List<Source> sources,
      CsvFile.Request request,
      ReadOptions options,
      Optional<String> chosenChain,
      Consumer<String> warnings) {
    List<Part> parts = CodaFiles.read(sources).orElseGet(ArrayList::new);
    if (parts.isEmpty()) {
      for (Source source : sources) {
        StanFile.chains(new CsvFile(source, request, options, warnings))
            .forEach(draws -> parts.add(new Part(source, draws)));
      }
    }
    table = parts.size() == 1 ? parts.get(0).draws() : numbered(parts, chosenChain);
  }

  @Override
  public Schema likelySchema() {
    return table.schema();
  }

  @Override
  public Table read() {
    return table;
  }

  private static Table numbered(List<Part> parts, Optional<String> chosenChain) {
    Table stacked = TableJoiner.join(withEqualColumns(parts));
    Optional<String> chain =
        chosenChain.or(() -> SamplerColumns.named(stacked.schema().names(), "chain"));
    return stacked.with(
        chain.isPresent() && stacked.find(chain.get()).isPresent()
            ? toldApart(stacked.column(chain.get()), partOfRow(parts))
            : WholeColumn.of(chain.orElse("chain"), ColumnType.LONG, partOfRow(parts)));
  }

  private static List<Table> withEqualColumns(List<Part> parts) {
    boolean warmUp = parts.stream().anyMatch(p -> p.draws().schema().has(SamplerColumns.WARM_UP));
    List<Table> tables = new ArrayList<>();
    for (Part part : parts) {
      Table draws = part.draws();
      if (warmUp && !draws.schema().has(SamplerColumns.WARM_UP)) {
        draws = StanFile.markWarmUp(draws, 0);
      }
      tables.add(draws);
      Set<Schema.Field> first = new LinkedHashSet<>(tables.get(0).schema().fields());
      List<Schema.Field> unshared = new ArrayList<>(draws.schema().fields());
      unshared.removeIf(first::remove);
      unshared.addAll(first);
      if (!unshared.isEmpty()) {
        throw part.source()
            .fault(
                "This file and %s differ in the columns %s. Name the chains of one model."
                    .formatted(
                        parts.get(0).source().name(),
                        Phrases.few(
                            unshared.stream().map(Schema.Field::name).distinct().toList())));
      }
    }
    return tables;
  }

  private static long[] partOfRow(List<Part> parts) {
    return IntStream.range(0, parts.size())
        .flatMap(part -> IntStream.range(0, parts.get(part).draws().rows()).map(row -> part + 1))
        .asLongStream()
        .toArray();
  }

  /** Files that each call their chain 1 still hold different chains: 1.1 and 2.1. */
  private static Column toldApart(Column chain, long[] partOfRow) {
    List<String> labels = new ArrayList<>();
    Set<String> own = new HashSet<>();
    for (int row = 0; row < partOfRow.length; row++) {
      labels.add(chain.isMissing(row) ? "" : partOfRow[row] + "." + chain.text(row));
      own.add(chain.text(row));
    }
    return own.size() == new HashSet<>(labels).size() ? chain : TextColumn.of(chain.name(), labels);
  }
}
