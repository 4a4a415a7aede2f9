package org.smallarea.knime.dialog;

import java.util.List;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.Settings;

/** Proposed columns in the form of a parameter class's fields. */
public record GuessedColumns(Settings settings) {

  /** Empty if there is no guess. */
  public String column(String key) {
    return chosen(key).stream().findFirst().orElse("");
  }

  public ColumnFilter columns(String key) {
    return new ColumnFilter(chosen(key).toArray(String[]::new));
  }

  /** The constant of the dialog's copy of the option's enum. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    ChoiceOption<?> option = (ChoiceOption<?>) settings.spec().option(key).orElseThrow();
    return Enum.valueOf(type, settings.stored(option).name());
  }

  private List<String> chosen(String key) {
    return ((ColumnChooser<?>) settings.spec().option(key).orElseThrow()).chosen(settings);
  }
}
