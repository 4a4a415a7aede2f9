package org.smallarea.nodes.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

class ResponsesTest {
  private static double share(Column response, String positive) {
    Table sample = Table.of(Tables.texts("a", "x", "x", "x", "x"), response);
    return NodeCall.of(new DirectNode())
        .input("sample", sample)
        .option("area", "a")
        .option("response", "y")
        .option("positive", positive)
        .run()
        .table("estimates")
        .numbers("estimate")[0];
  }

  @Test
  void positiveNamesTheValueThatCounts() {
    assertThat(share(Tables.texts("y", "Agree", "agree ", "Disagree", "AGREE"), "agree"))
        .isEqualTo(0.75);
    assertThat(share(Tables.numbers("y", 1, 2, 2, 2), "2.0")).isEqualTo(0.75);
    assertThat(share(Tables.texts("y", "Yes", "true", "1", "NO"), "no")).isEqualTo(0.25);
    assertThat(share(Tables.texts("y", "no", "no", "no", "no"), "yes")).isZero();
  }

  @Test
  void doesNotGuess() {
    Column opinions = Tables.texts("y", "agree", "agree", "disagree", "agree");
    assertThatThrownBy(() -> share(opinions, "")).hasMessageContaining("(positive)");
    assertThatThrownBy(() -> share(opinions, "agre"))
        .hasMessageContainingAll("\"agre\"", "\"disagree\"");
    assertThatThrownBy(() -> share(Tables.texts("y", "yes", "no", "unsure", "no"), "yes"))
        .hasMessageContainingAll("3 different values", "unsure");
  }
}
