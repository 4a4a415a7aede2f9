package org.smallarea.knime.dialog;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** For a field that serves the dialog alone, and stays out of the node's settings. */
public abstract class UnsavedPersistor<T> implements NodeParametersPersistor<T> {
  @Override
  public void save(T value, NodeSettingsWO settings) {}

  @Override
  public String[][] getConfigPaths() {
    return new String[0][];
  }

  /** A hidden flag, which a provider sets when the dialog opens. */
  public static final class Flag extends UnsavedPersistor<Boolean> {
    @Override
    public Boolean load(NodeSettingsRO settings) {
      return false;
    }
  }
}
