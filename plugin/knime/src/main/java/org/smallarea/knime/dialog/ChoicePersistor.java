package org.smallarea.knime.dialog;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;

/** Stores a choice as its key, so that a flow variable holds what the command line takes. */
public abstract class ChoicePersistor<E extends Enum<E>> implements NodeParametersPersistor<E> {
  private final ChoiceOption<?> option;
  private final Class<E> type;

  /**
   * @param type the dialog's copy of the option's enum, which carries KNIME's labels
   */
  protected ChoicePersistor(NodeSpec spec, String key, Class<E> type) {
    this.option = (ChoiceOption<?>) spec.option(key).orElseThrow();
    this.type = type;
  }

  @Override
  public E load(NodeSettingsRO settings) throws InvalidSettingsException {
    try {
      return Enum.valueOf(
          type, option.parse(String.valueOf(settings.getString(option.key()))).name());
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  @Override
  public void save(E choice, NodeSettingsWO settings) {
    settings.addString(option.key(), option.parse(choice.name()).key());
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{option.key()}};
  }
}
