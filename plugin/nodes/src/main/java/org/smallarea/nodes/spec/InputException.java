package org.smallarea.nodes.spec;

/** A fault in the user's data or options. Its message is shown as it is, so it says what to do. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
