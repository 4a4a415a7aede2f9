package org.smallarea.knime.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.smallarea.knime.table.InputSpecs;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Settings;

/** Turns a parameter class's fields into settings, by the parser that the command line uses. */
public final class FieldValues {
  private final NodeSpec spec;
  private final Map<Option<?>, String> texts = new LinkedHashMap<>();
  private final Map<ColumnsOption, ColumnFilter> filters = new LinkedHashMap<>();

  FieldValues(NodeSpec spec) {
    this.spec = spec;
  }

  /** A text, number, flag or choice. KNIME can store null for a text. */
  public void put(String key, @Nullable Object value) {
    String text =
        value == null ? "" : value instanceof Enum<?> choice ? choice.name() : value.toString();
    texts.put(spec.option(key).orElseThrow(), text);
  }

  public void put(String key, Optional<Double> number) {
    put(key, number.map(String::valueOf).orElse(""));
  }

  public void put(String key, ColumnFilter filter) {
    filters.put((ColumnsOption) spec.option(key).orElseThrow(), filter);
  }

  Settings settings(InputSpecs inputs) {
    Settings settings = Settings.defaults(spec);
    for (Map.Entry<Option<?>, String> entry : texts.entrySet()) {
      settings = settings.withText(entry.getKey(), entry.getValue());
    }
    for (Map.Entry<ColumnsOption, ColumnFilter> entry : filters.entrySet()) {
      ColumnsOption list = entry.getKey();
      List<String> taken = spec.rivalsOf(list).stream().map(texts::get).toList();
      settings =
          settings.with(
              list,
              ColumnChoices.selected(entry.getValue(), ColumnChoices.offered(list, inputs, taken)));
    }
    return settings;
  }
}
