package org.smallarea.knime.dialog;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Columns of which one is needed, shown as a switch and a list. Each keeps its own saved key. The
 * switch is an enum with a constant for each, in their order, and is not saved.
 */
public final class AlternativeColumns {
  private AlternativeColumns() {}

  /** Sets the switch to the first alternative that has a column. */
  public abstract static class SwitchPersistor<E extends Enum<E>> extends UnsavedPersistor<E> {
    private final Class<E> type;
    private final List<String> keys;

    protected SwitchPersistor(Class<E> type, List<String> keys) {
      this.type = type;
      this.keys = keys;
    }

    @Override
    public E load(NodeSettingsRO settings) {
      int chosen =
          IntStream.range(0, keys.size())
              .filter(i -> !FieldValues.text(settings.getString(keys.get(i), "")).isEmpty())
              .findFirst()
              .orElse(0);
      return type.getEnumConstants()[chosen];
    }
  }

  /**
   * Empties an alternative when the switch is turned. Carrying the column over would take standard
   * errors for variances.
   */
  public abstract static class Emptied implements StateProvider<String> {
    private final Watched toggle;

    protected Emptied(Watched toggle) {
      this.toggle = toggle;
    }

    @Override
    public void init(StateProviderInitializer initializer) {
      Supplier<Object> unused = toggle.supplier(initializer);
    }

    @Override
    public String computeState(NodeParametersInput input) {
      return "";
    }
  }
}
