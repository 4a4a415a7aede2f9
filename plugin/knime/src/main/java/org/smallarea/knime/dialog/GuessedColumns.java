package org.smallarea.knime.dialog;

import java.util.List;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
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

  private List<String> chosen(String key) {
    return ((ColumnChooser<?>) settings.spec().option(key).orElseThrow()).chosen(settings);
  }
}
