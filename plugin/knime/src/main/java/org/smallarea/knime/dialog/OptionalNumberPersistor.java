package org.smallarea.knime.dialog;

import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Stores an unset number as NaN. KNIME's own form adds a flag, under which a flow variable for the
 * number alone would be ignored.
 */
public abstract class OptionalNumberPersistor implements NodeParametersPersistor<Optional<Double>> {
  private final String key;

  protected OptionalNumberPersistor(String key) {
    this.key = key;
  }

  @Override
  public Optional<Double> load(NodeSettingsRO settings) throws InvalidSettingsException {
    return Optional.of(settings.getDouble(key)).filter(number -> !number.isNaN());
  }

  @Override
  public void save(Optional<Double> number, NodeSettingsWO settings) {
    settings.addDouble(key, number.orElse(Double.NaN));
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{key}};
  }
}
