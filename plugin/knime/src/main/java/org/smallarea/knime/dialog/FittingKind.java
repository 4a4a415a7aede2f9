package org.smallarea.knime.dialog;

import java.util.List;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Settings;

/**
 * Changes the kind of response when the user chooses a column that the present kind cannot take.
 */
public abstract class FittingKind<E extends Enum<E>> extends SettingsProvider<E> {
  private final Class<E> type;

  /**
   * @param type the dialog's copy of the option's enum
   */
  protected FittingKind(NodeSpec spec, List<Watched> watched, Class<E> type) {
    super(spec, watched);
    this.type = type;
  }

  @Override
  boolean computesOnOpening() {
    return false;
  }

  @Override
  E compute(Settings settings, DialogInput input) {
    return Enum.valueOf(
        type,
        settings
            .spec()
            .kindOfResponse()
            .orElseThrow()
            .fitting(settings, input.specs().known())
            .name());
  }
}
