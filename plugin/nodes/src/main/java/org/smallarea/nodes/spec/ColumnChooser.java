package org.smallarea.nodes.spec;

import java.util.List;

/** An option whose value names columns. */
public sealed interface ColumnChooser<T> extends Option<T> permits ColumnOption, ColumnsOption {
  ColumnKind kind();

  ColumnSource source();

  /** The names that are chosen; none where the option does not apply. */
  List<String> chosen(Settings settings);

  /** The names that are stored, whether or not the option applies. */
  default List<String> named(Settings settings) {
    return this instanceof ColumnsOption list
        ? settings.stored(list)
        : settings.stored((ColumnOption) this).stream().toList();
  }
}
