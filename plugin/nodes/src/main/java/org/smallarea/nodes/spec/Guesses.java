package org.smallarea.nodes.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/**
 * Proposes columns, and the kind of response, for a new node in KNIME. The command line never
 * guesses.
 *
 * @param settings the settings with the proposals filled in
 * @param guessed the options that name columns and were filled in
 */
public record Guesses(Settings settings, List<ColumnChooser<?>> guessed) {
  /** Words that mark a column of the survey's bookkeeping, not something that was measured. */
  private static final Set<String> BOOKKEEPING =
      Set.of("id", "weight", "weights", "pw", "wt", "wgt", "fpc", "psu", "stratum", "cluster");

  /** For a host that knows only which columns hold yes and no. */
  public static Guesses propose(
      Settings stored, Map<InputPort, Schema> schemas, Set<String> yesNo) {
    return propose(stored, schemas, new KnownColumns(yesNo, Set.of()));
  }

  /** Proposes nothing once any column has been chosen, so a saved choice is never replaced. */
  public static Guesses propose(
      Settings stored, Map<InputPort, Schema> schemas, KnownColumns known) {
    Settings settings = stored.connecting(schemas.keySet());
    if (stored.spec().choosers().stream().anyMatch(chooser -> !stored.text(chooser).isEmpty())) {
      return new Guesses(settings, List.of());
    }
    return settings
        .spec()
        .kindOfResponse()
        .map(rule -> withKind(rule, settings, schemas, known))
        .orElseGet(() -> columns(settings, schemas, known.yesNo()));
  }

  /** The warning for a node that runs on these guesses; empty if there are none. */
  public Optional<String> warning() {
    return guessed.isEmpty() ? Optional.empty() : warning(settings);
  }

  /** The same for saved settings in which every column is a guess. */
  public static Optional<String> warning(Settings guess) {
    List<String> items = new ArrayList<>();
    for (ColumnChooser<?> chooser : guess.spec().choosers()) {
      if (!chooser.chosen(guess).isEmpty()) {
        items.add(chooser.about().title() + ": " + Phrases.few(chooser.chosen(guess)));
      }
    }
    if (items.isEmpty()) {
      return Optional.empty();
    }
    guess
        .spec()
        .kindOfResponse()
        .ifPresent(
            rule ->
                items.add(rule.option().about().title() + ": " + guess.get(rule.option()).title()));
    return Optional.of(
        "Columns were guessed (" + String.join("; ", items) + "). Check them in the dialog.");
  }

  /** A column of trials or of exposure settles the kind; else the response does. */
  private static <E extends Enum<E> & Choice> Guesses withKind(
      DialogRule.KindOfResponse<E> rule,
      Settings settings,
      Map<InputPort, Schema> schemas,
      KnownColumns known) {
    Function<E, Guesses> as =
        kind -> columns(settings.with(rule.option(), kind), schemas, known.yesNo());
    for (E kind : List.of(rule.yesNo(), rule.count())) {
      Guesses guesses = as.apply(kind);
      if (rule.hasOwnColumn(guesses.settings(), kind)) {
        return guesses;
      }
    }
    return as.apply(rule.fitting(as.apply(rule.yesNo()).settings(), known));
  }

  private static Guesses columns(
      Settings start, Map<InputPort, Schema> schemas, Set<String> yesNo) {
    Settings settings = start;
    List<ColumnChooser<?>> guessed = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Round round : Round.values()) {
      for (ColumnChooser<?> chooser : inGuessingOrder(start.spec())) {
        if (settings.applies(chooser)
            && !guessed.contains(chooser)
            && isAllowed(chooser, settings)) {
          Free free =
              new Free(freeColumns(chooser, schemas, taken), otherTables(chooser, schemas), yesNo);
          List<String> proposal = round.propose(chooser, free);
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

  /** A column that is guessed only with another comes after all others. */
  private static List<ColumnChooser<?>> inGuessingOrder(NodeSpec spec) {
    Settings nothingChosen = Settings.recommended(spec);
    return spec.choosers().stream()
        .sorted(Comparator.comparing(chooser -> !isAllowed(chooser, nothingChosen)))
        .toList();
  }

  /** Whether the node's rules let this column join those that have been guessed so far. */
  private static boolean isAllowed(ColumnChooser<?> chooser, Settings settings) {
    for (DialogRule rule : settings.spec().dialog()) {
      if (rule instanceof DialogRule.GuessedOnlyWith pair
          && pair.column().key().equals(chooser.key())
          && settings.get(pair.other()).isEmpty()) {
        return false;
      }
      if (rule instanceof DialogRule.Alternatives group
          && group.columns().stream().anyMatch(column -> column.key().equals(chooser.key()))
          && group.columns().stream().anyMatch(column -> settings.get(column).isPresent())) {
        return false;
      }
    }
    return true;
  }

  private static List<Schema.Field> freeColumns(
      ColumnChooser<?> chooser, Map<InputPort, Schema> schemas, Set<String> taken) {
    return chooser.source().usable(chooser.kind(), schemas).stream()
        .filter(field -> !taken.contains(field.name()))
        .toList();
  }

  private static List<Schema> otherTables(
      ColumnChooser<?> chooser, Map<InputPort, Schema> schemas) {
    return schemas.entrySet().stream()
        .filter(port -> !chooser.source().ports().contains(port.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** {@code SampleWeight} and {@code sample_weight} both have the word {@code weight}. */
  static List<String> wordsOf(String name) {
    return Arrays.stream(name.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})", -1))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** The columns that one option can still take. */
  private record Free(List<Schema.Field> fields, List<Schema> otherTables, Set<String> yesNo) {
    Optional<Schema.Field> byName(ColumnOption.Guess guess) {
      return guess.words().stream()
          .flatMap(word -> fields.stream().filter(field -> wordsOf(field.name()).contains(word)))
          .findFirst();
    }

    Optional<Schema.Field> byType(ColumnOption.Guess guess) {
      return switch (guess.fallback()) {
        case NONE -> Optional.empty();
        case FIRST_TEXT ->
            Stream.concat(
                    fields.stream().filter(field -> field.type() == ColumnType.TEXT),
                    fields.stream().filter(field -> field.type() != ColumnType.NUMBER))
                .findFirst();
        // Booleans go first, so that a guess does not change once the others' values are known.
        case FIRST_YES_NO ->
            Stream.concat(
                    measured().filter(field -> field.type() == ColumnType.BOOLEAN),
                    measured().filter(field -> yesNo.contains(field.name())))
                .findFirst();
        case LAST_NUMERIC -> numbers().reduce((earlier, later) -> later);
      };
    }

    Stream<Schema.Field> numbers() {
      return measured().filter(field -> field.type().isNumeric());
    }

    /** A column that the population has too is a covariate rather than a response. */
    private Stream<Schema.Field> measured() {
      return fields.stream()
          .filter(field -> wordsOf(field.name()).stream().noneMatch(BOOKKEEPING::contains))
          .filter(field -> otherTables.stream().noneMatch(table -> table.has(field.name())));
    }
  }

  /**
   * Telling names go first, so that a fallback cannot take a column that is named for another use.
   */
  private enum Round {
    BY_NAME,
    BY_TYPE,
    LISTS;

    List<String> propose(ColumnChooser<?> chooser, Free free) {
      if (chooser instanceof ColumnOption option && this != LISTS) {
        return (this == BY_NAME ? free.byName(option.guess()) : free.byType(option.guess()))
            .stream().map(Schema.Field::name).toList();
      }
      if (chooser instanceof ColumnsOption list && this == LISTS && list.least() > 0) {
        return free.numbers().map(Schema.Field::name).toList();
      }
      return List.of();
    }
  }
}
