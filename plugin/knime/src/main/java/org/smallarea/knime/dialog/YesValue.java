package org.smallarea.knime.dialog;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.smallarea.knime.table.TableSpecs;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.ColumnType;

/** The list for the value that counts as yes: what it offers, and whether it is shown. */
public final class YesValue {
  /** Yes, no, and a few codes for no answer. Numbers with more values are amounts. */
  private static final int MOST_CODES = 5;

  private YesValue() {}

  /** The values of the response, after a first entry that leaves the option unset. */
  public abstract static class Choices extends SettingsProvider<List<StringChoice>>
      implements StringChoicesProvider {
    protected Choices(NodeSpec spec, List<Watched> watched) {
      super(spec, watched);
    }

    @Override
    List<StringChoice> compute(Settings settings, DialogInput input) {
      List<String> values = values(settings, input);
      String unset =
          values.isEmpty()
              ? "Not set (execute the nodes before this one to list values)"
              : "Not set";
      Stream<String> saved =
          Stream.of(settings.stored(SharedOptions.POSITIVE)).filter(value -> !value.isEmpty());
      return Stream.concat(
              Stream.of(new StringChoice("", unset)),
              Stream.concat(values.stream(), saved)
                  .distinct()
                  .map(value -> new StringChoice(value, value)))
          .toList();
    }
  }

  /** A value that is set stays in sight, since it stays in force. */
  public abstract static class Needed extends SettingsProvider<Boolean> {
    protected Needed(NodeSpec spec, List<Watched> watched) {
      super(spec, watched);
    }

    @Override
    Boolean compute(Settings settings, DialogInput input) {
      List<String> values = values(settings, input);
      boolean text =
          fromResponses(settings, (chooser, name) -> input.column(chooser, name).stream())
              .anyMatch(column -> TableSpecs.columnType(column.getType()) == ColumnType.TEXT);
      boolean codes = values.size() >= 2 && values.size() <= MOST_CODES;
      return !settings.stored(SharedOptions.POSITIVE).isEmpty()
          || ((text || codes) && !Responses.areYesAndNo(values));
    }
  }

  private static List<String> values(Settings settings, DialogInput input) {
    return fromResponses(settings, (chooser, name) -> input.values(chooser, name).stream())
        .distinct()
        .toList();
  }

  private static <T> Stream<T> fromResponses(
      Settings settings, BiFunction<ColumnChooser<?>, String, Stream<T>> ofColumn) {
    return settings.spec().responses().stream()
        .flatMap(
            chooser ->
                chooser.named(settings).stream().flatMap(name -> ofColumn.apply(chooser, name)));
  }
}
