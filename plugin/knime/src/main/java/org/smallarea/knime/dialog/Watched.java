package org.smallarea.knime.dialog;

import java.util.function.Supplier;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/**
 * A field of a dialog whose value a provider needs.
 *
 * @param triggers whether a change of the field makes the provider compute anew
 */
public record Watched(String key, Class<? extends ParameterReference<?>> field, boolean triggers) {
  @SuppressWarnings("unchecked") // the value is only read, as an Object
  Supplier<Object> supplier(StateProvider.StateProviderInitializer initializer) {
    Class<? extends ParameterReference<Object>> any =
        (Class<? extends ParameterReference<Object>>) field;
    return triggers ? initializer.computeFromValueSupplier(any) : initializer.getValueSupplier(any);
  }
}
