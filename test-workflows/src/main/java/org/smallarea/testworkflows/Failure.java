package org.smallarea.testworkflows;

/** A check that did not hold. Its message says all there is to say, so it has no stack trace. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String message) {
    super(message, null, false, false);
  }

  public static void unless(boolean condition, String message) {
    if (!condition) {
      throw new Failure(message);
    }
  }
}
