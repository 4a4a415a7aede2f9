package org.smallarea.knime.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Settings;

/** Computes something for an open dialog from the present values of some of its fields. */
public abstract class SettingsProvider<T> implements StateProvider<T> {
  private final NodeSpec spec;
  private final List<Watched> watched;
  private final Map<String, Supplier<Object>> suppliers = new LinkedHashMap<>();

  SettingsProvider(NodeSpec spec, List<Watched> watched) {
    this.spec = spec;
    this.watched = watched;
  }

  /** The options that are not watched have their defaults in these settings. */
  abstract T compute(Settings settings, DialogInput input);

  boolean computesOnOpening() {
    return true;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    if (computesOnOpening()) {
      initializer.computeBeforeOpenDialog();
    }
    watched.forEach(field -> suppliers.put(field.key(), field.supplier(initializer)));
  }

  @Override
  public T computeState(NodeParametersInput parametersInput) {
    DialogInput input = new DialogInput(spec, parametersInput);
    FieldValues values = new FieldValues(spec);
    suppliers.forEach((key, supplier) -> values.put(key, supplier.get()));
    return compute(values.settings(input.specs()), input);
  }
}
