package org.smallarea.nodes.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/**
 * Proposes columns for a new node in KNIME. The command line never guesses.
 *
 * @param settings the settings with the proposals filled in
 * @param guessed the options that were filled in
 */
public record Guesses(Settings settings, List<ColumnChooser<?>> guessed) {

  /**
   * Proposes nothing once any column has been chosen, so a saved choice is never replaced.
   *
   * @param yesNo the columns that the host knows to hold only yes and no
   */
  public static Guesses propose(
      Settings stored, Map<InputPort, Schema> schemas, Set<String> yesNo) {
    Settings settings = stored.connecting(schemas.keySet());
    List<ColumnChooser<?>> choosers = new ArrayList<>(settings.spec().choosers());
    if (choosers.stream().anyMatch(chooser -> !stored.text(chooser).isEmpty())) {
      return new Guesses(settings, List.of());
    }
    List<ColumnChooser<?>> guessed = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Round round : Round.values()) {
      for (ColumnChooser<?> chooser : choosers) {
        if (settings.applies(chooser) && !guessed.contains(chooser)) {
          List<String> proposal =
              round.propose(chooser, freeColumns(chooser, schemas, taken), yesNo);
          if (!proposal.isEmpty()) {
            settings =
                chooser instanceof ColumnsOption list
                    ? settings.with(list, proposal)
                    : settings.withText(chooser, proposal.get(0));
            taken.addAll(proposal);
            guessed.add(chooser);
          }
        }
      }
    }
    return new Guesses(settings, List.copyOf(guessed));
  }

  /** The warning for a node that runs on these guesses; empty if there are none. */
  public Optional<String> warning() {
    List<String> items =
        guessed.stream()
            .map(chooser -> chooser.about().title() + ": " + Phrases.few(chooser.chosen(settings)))
            .toList();
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Columns were guessed (" + String.join("; ", items) + "). Check them in the dialog.");
  }

  private static List<Schema.Field> freeColumns(
      ColumnChooser<?> chooser, Map<InputPort, Schema> schemas, Set<String> taken) {
    ColumnSource source = chooser.source();
    List<Schema> others =
        source.ports().stream().map(schemas::get).filter(Objects::nonNull).toList();
    return source.candidates(chooser.kind(), schemas).stream()
        .filter(field -> !taken.contains(field.name()))
        .filter(
            field ->
                !source.inEvery() || others.stream().allMatch(schema -> schema.has(field.name())))
        .toList();
  }

  /**
   * Telling names go first, so that a fallback cannot take a column that is named for another use.
   */
  private enum Round {
    BY_NAME,
    BY_TYPE,
    LISTS;

    List<String> propose(ColumnChooser<?> chooser, List<Schema.Field> free, Set<String> yesNo) {
      if (chooser instanceof ColumnOption option && this != LISTS) {
        return (this == BY_NAME ? byName(option, free) : byType(option, free, yesNo))
            .stream().map(Schema.Field::name).toList();
      }
      if (chooser instanceof ColumnsOption list && this == LISTS && list.least() > 0) {
        return free.stream()
            .filter(field -> field.type().isNumeric())
            .map(Schema.Field::name)
            .toList();
      }
      return List.of();
    }

    private static Optional<Schema.Field> byName(ColumnOption option, List<Schema.Field> free) {
      return option.guess().words().stream()
          .flatMap(word -> free.stream().filter(field -> wordsOf(field.name()).contains(word)))
          .findFirst();
    }

    private static Optional<Schema.Field> byType(
        ColumnOption option, List<Schema.Field> free, Set<String> yesNo) {
      return switch (option.guess().fallback()) {
        case NONE -> Optional.empty();
        case FIRST_TEXT ->
            free.stream()
                .filter(field -> field.type() == ColumnType.TEXT)
                .findFirst()
                .or(
                    () ->
                        free.stream()
                            .filter(field -> field.type() != ColumnType.NUMBER)
                            .findFirst());
        case FIRST_YES_NO ->
            free.stream().filter(field -> yesNo.contains(field.name())).findFirst();
        case LAST_NUMERIC ->
            free.stream()
                .filter(field -> field.type().isNumeric())
                .reduce((earlier, later) -> later);
      };
    }

    /** {@code SampleWeight} and {@code sample_weight} both have the word {@code weight}. */
    private static List<String> wordsOf(String name) {
      return Arrays.stream(name.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})", -1))
          .map(word -> word.toLowerCase(Locale.ROOT))
          .toList();
    }
  }
}
