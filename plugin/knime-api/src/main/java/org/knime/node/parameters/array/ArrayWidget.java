package org.knime.node.parameters.array;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface ArrayWidget {
  String addButtonText();

  ElementLayout elementLayout();

  boolean showSortButtons();

  enum ElementLayout {
    HORIZONTAL_SINGLE_LINE
  }
}
