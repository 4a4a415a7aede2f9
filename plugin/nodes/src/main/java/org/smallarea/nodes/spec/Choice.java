package org.smallarea.nodes.spec;

import java.util.Locale;

/** A constant of an enum that a {@link ChoiceOption} offers. */
public interface Choice {
  /** The constant's name. */
  String name();

  /** The words in the dialog. */
  String title();

  String description();

  /** The stored and typed form: {@code H_LIKELIHOOD} is {@code h-likelihood}. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
