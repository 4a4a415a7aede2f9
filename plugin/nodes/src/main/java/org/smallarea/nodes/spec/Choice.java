package org.smallarea.nodes.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Locale;
import java.util.Objects;

/** A constant of an enum that a {@link ChoiceOption} offers. Each needs a {@link Shown}. */
public interface Choice {
  /** What the dialog and the help say of a constant. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  @interface Shown {
    String title();

    String description();
  }

  /** Supplied by {@link Enum}. */
  String name();

  /** Supplied by {@link Enum}. */
  Class<?> getDeclaringClass();

  default String title() {
    return shown().title();
  }

  default String description() {
    return shown().description();
  }

  /** The stored and typed form: {@code H_LIKELIHOOD} is {@code h-likelihood}. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Shown shown() {
    try {
      return Objects.requireNonNull(
          getDeclaringClass().getField(name()).getAnnotation(Shown.class),
          () -> name() + " of " + getDeclaringClass() + " lacks @Shown");
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(getDeclaringClass() + " is not an enum", e);
    }
  }
}
