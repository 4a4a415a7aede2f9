package org.knime.node.parameters.widget.choices;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.node.parameters.updates.StateProvider;

@Retention(RetentionPolicy.RUNTIME)
public @interface ChoicesProvider {
  Class<? extends StateProvider<?>> value();
}
