package org.smallarea.math.mixture;

/**
 * The sample cannot support the model: within its domains the auxiliaries are constant or
 * collinear, or, in a study, hardly any sample of the size asked for is usable.
 */
public final class UnusableSampleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  UnusableSampleException(String message) {
    super(message);
  }
}
