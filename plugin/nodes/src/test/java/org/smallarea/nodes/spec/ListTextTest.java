package org.smallarea.nodes.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      value = {
        "a, b,,c -> a|b|c",
        "theta[1,2],mu -> theta[1,2]|mu",
        "99,999,-1 -> 99|999|-1",
        "-,250,000+,2,500- -> -|250,000+|2,500-",
        "$15,000 to $24,999,age -> $15,000 to $24,999|age",
        "x,\"Age, \"\"years\"\"\",5\" pipe -> x|Age, \"years\"|5\" pipe",
        "a\\,b,c -> a,b|c"
      })
  void splitsAtCommasBetweenItems(String text, String items) {
    List<String> expected = List.of(items.split("\\|", -1));
    assertThat(ListText.items(text)).isEqualTo(expected);
    assertThat(ListText.items(ListText.of(expected))).isEqualTo(expected);
  }

  @Test
  void missingCodesHoldForTheColumnBeforeThem() {
    MissingCodes codes = MissingCodes.parse("-1,<=5,\"a=b\",\"Q, 1\"=7,\"8,5\",age=99,*=x");
    assertThat(codes.codes("other")).containsExactly("-1", "<=5", "a=b", "x");
    assertThat(codes.ownCodes("q, 1")).containsExactly("7", "8,5");
    assertThat(codes.ownCodes("age")).containsExactly("99");
  }
}
