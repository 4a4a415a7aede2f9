package org.smallarea.knime.dialog;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/**
 * A hidden flag that is saved while a node's columns are a guess, so that its warning comes back on
 * reopening. The dialog clears it. Applying is then a change of settings, even if the user agrees
 * with every guess, and KNIME passes on no others.
 */
public final class GuessMark {
  private static final String KEY = "columns-guessed";

  private GuessMark() {}

  /** Saves the flag only while it is set, and offers it to no flow variable. */
  public static final class WhileSet extends UnsavedPersistor<Boolean> {
    @Override
    public Boolean load(NodeSettingsRO settings) {
      return settings.getBoolean(KEY, false);
    }

    @Override
    public void save(Boolean guessed, NodeSettingsWO settings) {
      if (guessed) {
        settings.addBoolean(KEY, true);
      }
    }
  }

  /** Clears the flag when the dialog opens. */
  public static final class Cleared implements StateProvider<Boolean> {
    @Override
    public void init(StateProviderInitializer initializer) {
      initializer.computeBeforeOpenDialog();
    }

    @Override
    public Boolean computeState(NodeParametersInput input) {
      return false;
    }
  }
}
