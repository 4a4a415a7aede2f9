package org.smallarea.nodes.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/** The checks that need no rows, so that KNIME can make them before it executes anything. */
final class SettingsCheck {
  private final Settings settings;
  private final Map<InputPort, Schema> schemas;

  SettingsCheck(Settings settings, Map<InputPort, Schema> schemas) {
    this.settings = settings;
    this.schemas = schemas;
  }

  void run() {
    NodeSpec spec = settings.spec();
    spec.inputs().forEach(this::checkPort);
    for (Option<?> option : spec.options()) {
      checkValue(option);
    }
    for (ColumnChooser<?> chooser : spec.choosers()) {
      chooser.chosen(settings).forEach(column -> checkChosenColumn(chooser, column));
    }
    checkDistinct(spec.distinct());
    MissingCodes.parse(settings.get(MissingCodes.OPTION)).requireColumnsIn(schemas.values());
  }

  private <T> void checkValue(Option<T> option) {
    if (settings.applies(option)) {
      option.check(settings.get(option));
    }
  }

  private void checkPort(InputPort port) {
    Schema schema = schemas.get(port);
    if (schema == null) {
      if (!port.optional()) {
        throw new InputException("This node needs " + port.phrase() + ". " + port.description());
      }
      return;
    }
    for (ColumnUse use : port.fixedColumns()) {
      if (use.required() && !schema.has(use.name())) {
        throw new InputException(
            "There is no column "
                + Phrases.quoted(use.name())
                + " in "
                + port.phrase()
                + ". "
                + port.description());
      }
      checkType(port, schema, use.name(), use.kind());
    }
  }

  private void checkChosenColumn(ColumnChooser<?> chooser, String column) {
    List<InputPort> lacking = new ArrayList<>();
    boolean found = false;
    for (InputPort port : chooser.source().ports()) {
      Schema schema = schemas.get(port);
      if (schema != null && schema.has(column)) {
        found = true;
        checkType(port, schema, column, chooser.kind());
      } else if (schema != null) {
        lacking.add(port);
      }
    }
    if (found && (lacking.isEmpty() || !chooser.source().inEvery())) {
      return;
    }
    List<InputPort> blamed = lacking.isEmpty() ? chooser.source().ports() : lacking;
    List<String> others =
        chooser.source().candidates(chooser.kind(), schemas).stream()
            .map(Schema.Field::name)
            .toList();
    String advice =
        found
            ? renamingAdvice(column, lacking.get(0))
            : others.isEmpty()
                ? "Add it, or choose another."
                : "Choose another: there are " + Phrases.few(others) + ".";
    throw new InputException(
        "The column "
            + Phrases.quoted(column)
            + ", chosen for "
            + chooser.about().phrase()
            + ", is not in "
            + Phrases.listed(blamed.stream().map(InputPort::phrase).toList(), "or")
            + ". "
            + advice);
  }

  /** For a column that one table has and this one lacks. */
  private String renamingAdvice(String column, InputPort port) {
    List<String> unused = new ArrayList<>(Objects.requireNonNull(schemas.get(port)).names());
    settings.spec().columnUses(port, settings).forEach(use -> unused.remove(use.name()));
    List<String> near = NearNames.of(column, unused);
    return """
    Both tables must have it under the same name. Add it there, or rename the column \
    that holds it%s\
    """
        .formatted(
            (unused.isEmpty()
                ? "."
                : near.isEmpty()
                    ? ": that table also has " + Phrases.few(unused) + "."
                    : ", which may be "
                        + Phrases.listed(near.stream().map(Phrases::quoted).toList(), "or")
                        + "."));
  }

  private static void checkType(InputPort port, Schema schema, String column, ColumnKind kind) {
    Optional<ColumnType> type = schema.typeOf(column);
    if (type.isPresent() && !kind.accepts(type.get())) {
      throw new InputException(
          "The column %s of %s holds %s, but must hold %s. Convert it, or choose another."
              .formatted(
                  Phrases.quoted(column),
                  port.phrase(),
                  type.get().contents(),
                  (kind == ColumnKind.NUMERIC ? "numbers" : "numbers or text")));
    }
  }

  private void checkDistinct(List<ColumnChooser<?>> choosers) {
    Map<String, About> firstUse = new HashMap<>();
    for (ColumnChooser<?> chooser : choosers) {
      for (String column : new LinkedHashSet<>(chooser.chosen(settings))) {
        About earlier = firstUse.putIfAbsent(column, chooser.about());
        if (earlier != null) {
          throw new InputException(
              "The column %s is chosen for both %s and %s. Remove it from one of them."
                  .formatted(Phrases.quoted(column), earlier.phrase(), chooser.about().phrase()));
        }
      }
    }
  }
}
