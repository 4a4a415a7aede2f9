package org.smallarea.knime.dialog;

import java.util.List;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Settings;

/**
 * Whether a column list selects anything. A dialog cannot show or hide by a list, so it does so by
 * a hidden flag that this keeps up to date.
 */
public abstract class AnyColumnSelected extends SettingsProvider<Boolean> {
  private final String key;

  protected AnyColumnSelected(NodeSpec spec, Watched list) {
    super(spec, List.of(list));
    this.key = list.key();
  }

  @Override
  Boolean compute(Settings settings, DialogInput input) {
    return !settings.text(settings.spec().option(key).orElseThrow()).isEmpty();
  }
}
