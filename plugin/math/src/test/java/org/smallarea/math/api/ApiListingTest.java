package org.smallarea.math.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each incompatible change loses a line of the listing, and compatible ones lose none. */
public class ApiListingTest {
  public interface Released {
    int LIMIT = 30;

    double fit(List<Double> values);
  }

  public interface Extended {
    int LIMIT = 30;

    double fit(List<Double> values);

    default void added() {}
  }

  public interface Removed {
    double fit(List<Double> values);
  }

  public interface OtherConstant {
    int LIMIT = 31;

    double fit(List<Double> values);
  }

  public interface OtherResult {
    int LIMIT = 30;

    float fit(List<Double> values);
  }

  public interface OtherElement {
    int LIMIT = 30;

    double fit(List<Integer> values);
  }

  public interface Throwing {
    int LIMIT = 30;

    double fit(List<Double> values) throws IOException;
  }

  public interface MoreToImplement extends Released {
    void added();
  }

  interface Hidden extends Released {}

  public record Interval(double lower, double upper) {}

  public record Swapped(double upper, double lower) {}

  public static class Open {}

  public static final class Closed {}

  @Test
  void allowsAdditions() {
    assertThat(lost(Released.class, Extended.class)).isEmpty();
  }

  @Test
  void noticesRemovedAndChangedMembers() {
    String constant = "public static int LIMIT = 30";
    String method = "public double fit(java.util.List<Double>)";
    assertThat(lost(Released.class, Removed.class)).containsExactly(constant);
    assertThat(lost(Released.class, OtherConstant.class)).containsExactly(constant);
    assertThat(lost(Released.class, OtherResult.class)).containsExactly(method);
    assertThat(lost(Released.class, OtherElement.class)).contains(method);
    assertThat(lost(Released.class, Throwing.class)).contains(method);
    assertThat(lost(Released.class, Hidden.class)).contains("interface", constant, method);
    assertThat(lost(Interval.class, Swapped.class)).contains("component 0 lower");
  }

  @Test
  void noticesWhatBreaksSubtypes() {
    assertThat(lost(Released.class, MoreToImplement.class))
        .containsExactly("subtypes implement [fit(java.util.List<Double>)]");
    assertThat(lost(Open.class, Closed.class)).containsExactly("subtypes implement []");
  }

  private static List<String> lost(Class<?> before, Class<?> after) {
    return facts(before).stream().filter(fact -> !facts(after).contains(fact)).toList();
  }

  private static List<String> facts(Class<?> type) {
    return ApiListing.of(type).stream().map(line -> line.split(": ", 2)[1]).toList();
  }
}
