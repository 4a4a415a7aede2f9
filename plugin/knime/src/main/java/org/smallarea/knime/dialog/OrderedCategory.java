package org.smallarea.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.ListText;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OrderOption;
import org.smallarea.nodes.spec.Settings;

/** One line of the list in which a dialog puts categories in order. */
public final class OrderedCategory implements NodeParameters {
  @Widget(
      title = "Category",
      description = "The name of a count column, or a value of the category column.")
  public String m_name = "";

  static OrderedCategory[] of(List<String> names) {
    OrderedCategory[] lines = new OrderedCategory[names.size()];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = new OrderedCategory();
      lines[i].m_name = names.get(i);
    }
    return lines;
  }

  /** In the form that the command line takes. */
  static String text(OrderedCategory[] lines) {
    return ListText.of(
        Arrays.stream(lines)
            .map(line -> FieldValues.text(line.m_name).strip())
            .filter(name -> !name.isEmpty())
            .toList());
  }

  /** Stores the list as one text, so that a flow variable can hold it. */
  public abstract static class AsText implements NodeParametersPersistor<OrderedCategory[]> {
    private final String key;

    protected AsText(String key) {
      this.key = key;
    }

    @Override
    public OrderedCategory[] load(NodeSettingsRO settings) throws InvalidSettingsException {
      return of(ListText.items(FieldValues.text(settings.getString(key))));
    }

    @Override
    public void save(OrderedCategory[] lines, NodeSettingsWO settings) {
      settings.addString(key, text(lines));
    }

    @Override
    public String[][] getConfigPaths() {
      return new String[][] {{key}};
    }
  }

  /** Keeps the list in step with the chosen columns, and the user's order as far as it goes. */
  public abstract static class Refilled extends SettingsProvider<OrderedCategory[]> {
    private final OrderOption option;

    protected Refilled(NodeSpec spec, List<Watched> watched, String key) {
      super(spec, watched);
      this.option = (OrderOption) spec.option(key).orElseThrow();
    }

    @Override
    OrderedCategory[] compute(Settings settings, DialogInput input) {
      List<String> listed = settings.stored(option);
      for (ColumnChooser<?> source : option.sources()) {
        List<String> columns = source.chosen(settings);
        if (!columns.isEmpty()) {
          boolean areColumns = source instanceof ColumnsOption;
          List<String> found = areColumns ? columns : input.values(source, columns.get(0));
          // A value may only be absent from today's rows, so it keeps its place among the others.
          boolean keepsAbsent =
              !areColumns && (found.isEmpty() || found.stream().anyMatch(listed::contains));
          Stream<String> kept = listed.stream().filter(name -> keepsAbsent || found.contains(name));
          return of(Stream.concat(kept, found.stream()).distinct().toList());
        }
      }
      return of(listed);
    }
  }
}
