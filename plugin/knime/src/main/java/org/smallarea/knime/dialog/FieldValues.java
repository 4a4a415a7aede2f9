package org.smallarea.knime.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** The value of an option's field, of whatever type. */
  public void put(String key, @Nullable Object value) {
    Option<?> option = spec.option(key).orElseThrow();
    if (value instanceof ColumnFilter filter) {
      filters.put((ColumnsOption) option, filter);
    } else {
      texts.put(option, text(value));
    }
  }

  /** A field's value as it would be typed. KNIME can store null for a text. */
  static String text(@Nullable Object value) {
    if (value instanceof Optional<?> number) {
      return text(number.orElse(null));
    }
    if (value instanceof OrderedCategory[] lines) {
      return OrderedCategory.text(lines);
    }
    return value instanceof Enum<?> choice ? choice.name() : Objects.toString(value, "");
  }

  Settings settings(InputSpecs inputs) {
    Settings settings = Settings.defaults(spec).connecting(inputs.schemas().keySet());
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
