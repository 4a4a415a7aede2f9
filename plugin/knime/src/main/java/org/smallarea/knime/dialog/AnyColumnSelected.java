package org.smallarea.knime.dialog;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.NodeSpec;

/**
 * Whether a column list selects anything. A dialog cannot show or hide by a list, so it does so by
 * a hidden flag that this keeps up to date.
 */
public abstract class AnyColumnSelected implements StateProvider<Boolean> {
  private final NodeSpec spec;
  private final ColumnChooser<?> list;
  private final Class<? extends ParameterReference<ColumnFilter>> field;
  private @Nullable Supplier<ColumnFilter> filter;

  protected AnyColumnSelected(
      NodeSpec spec, String key, Class<? extends ParameterReference<ColumnFilter>> field) {
    this.spec = spec;
    this.list = (ColumnChooser<?>) spec.option(key).orElseThrow();
    this.field = field;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    filter = initializer.computeFromValueSupplier(field);
  }

  @Override
  public Boolean computeState(NodeParametersInput input) {
    return !ColumnChoices.selected(
            Objects.requireNonNull(filter).get(),
            ColumnChoices.inputs(spec, input).candidates(list))
        .isEmpty();
  }

  /** Keeps the flag out of the node's settings. */
  public static final class Unsaved implements NodeParametersPersistor<Boolean> {
    @Override
    public Boolean load(NodeSettingsRO settings) {
      return false;
    }

    @Override
    public void save(Boolean flag, NodeSettingsWO settings) {}

    @Override
    public String[][] getConfigPaths() {
      return new String[0][];
    }
  }
}
