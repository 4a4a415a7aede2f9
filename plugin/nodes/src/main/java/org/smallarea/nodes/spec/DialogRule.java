package org.smallarea.nodes.spec;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How some options go together in a dialog, and in a new node's guesses. A rule changes no saved
 * key, and means nothing to the command line.
 */
public sealed interface DialogRule {

  /** Optional columns of which one is needed: shown as a switch and a single list. */
  record Alternatives(String title, List<ColumnOption> columns) implements DialogRule {
    public Alternatives(String title, ColumnOption... columns) {
      this(title, List.of(columns));
    }
  }

  /** A column that is guessed only if the other is, since it would fail without it. */
  record GuessedOnlyWith(ColumnOption column, ColumnOption other) implements DialogRule {}

  /** A choice that follows from what the response column holds. */
  record KindOfResponse<E extends Enum<E> & Choice>(
      ChoiceOption<E> option, ColumnOption response, E yesNo, E count, E amount)
      implements DialogRule {
    /**
     * Whole numbers alone do not make a count: the Poisson model would be far too sure of a score.
     */
    private static final Set<String> COUNT_WORDS = Set.of("cases", "deaths", "events", "count");

    /** The kind for the chosen response: the present one, unless the column speaks against it. */
    public E fitting(Settings settings, KnownColumns known) {
      E present = settings.stored(option);
      Optional<String> column = settings.stored(response);
      if (column.isEmpty() || hasOwnColumn(settings, present)) {
        return present;
      }
      if (known.yesNo().contains(column.get())) {
        return yesNo;
      }
      if (present != yesNo || !known.amounts().contains(column.get())) {
        return present;
      }
      return Guesses.wordsOf(column.get()).stream().anyMatch(COUNT_WORDS::contains)
          ? count
          : amount;
    }

    /** The columns that only one kind has, such as trials or exposure. */
    public List<ColumnChooser<?>> ownColumns(NodeSpec spec, E kind) {
      Settings settings = Settings.recommended(spec);
      return spec.choosers().stream()
          .filter(settings.with(option, kind)::applies)
          .filter(chooser -> !settings.with(option, amount).applies(chooser))
          .toList();
    }

    /** The columns whose choice {@link #fitting} heeds, beside the response. */
    public List<ColumnChooser<?>> ownColumns(NodeSpec spec) {
      return Stream.of(yesNo, count)
          .flatMap(kind -> ownColumns(spec, kind).stream())
          .distinct()
          .toList();
    }

    boolean hasOwnColumn(Settings settings, E kind) {
      return ownColumns(settings.spec(), kind).stream()
          .anyMatch(own -> !settings.text(own).isEmpty());
    }
  }
}
