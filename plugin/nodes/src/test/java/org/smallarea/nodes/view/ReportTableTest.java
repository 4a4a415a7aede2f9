package org.smallarea.nodes.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.table.Table;

class ReportTableTest {
  private static final int ROWS = 70_000;

  @Test
  void searchesSortsPagesAndPrintsSeventyThousandRows() throws Exception {
    Table table =
        Table.from(IntStream.range(0, ROWS).boxed().toList())
            .text("area", row -> row == 50_000 ? "Doña Ana" : "Area " + row)
            .whole("period", row -> 2019 + row % 2)
            .number("estimate", row -> row == 0 ? Double.NaN : 1 / 3.0 + row / 1e4)
            .number("rounded", row -> (row % 10) / 2.0)
            .number("total", row -> 123_456_789.123_456_7 + row)
            .flag("exact", row -> row == 1)
            .build();
    Report report =
        new Report(
            "Table",
            Optional.empty(),
            "",
            List.of(),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of(new ReportTable("Estimates", "", table)),
            Optional.empty());
    RenderedPage page =
        RenderedPage.of(
            "table",
            report.toJson(),
            """
            const answers = [];
            const rows = () => document.querySelector('tbody').rows;
            const note = () => answers.push([...rows()[0].cells].map((cell) => cell.textContent).join('|')
              + ' ' + document.querySelector('[role=status]').textContent);
            const click = (text) => [...document.querySelectorAll('button')].find((b) => b.textContent === text).click();
            const search = (text) => {
              const input = document.querySelector('input');
              input.value = text;
              input.dispatchEvent(new Event('input'));
            };
            note();
            click('Next'); note();
            click('estimate'); note();
            click('estimate'); note();
            search('dona'); note();
            search('area 2019'); note();
            search('');
            click('area'); click('Next'); note();
            window.dispatchEvent(new Event('beforeprint')); answers.push(rows().length);
            window.dispatchEvent(new Event('afterprint')); answers.push(rows().length);
            return answers;
            """);
    assertThat(page.problems()).isEmpty();
    assertThat(page.answers())
        .containsExactly(
            "Area 0|2019||0.0|123,456,789|false Rows 1 to 25 of 70,000.",
            "Area 25|2020|0.3358|2.5|123,456,814|false Rows 26 to 50 of 70,000.",
            "Area 1|2020|0.3334|0.5|123,456,790|true Rows 1 to 25 of 70,000.",
            "Area 69999|2020|7.333|4.5|123,526,788|false Rows 1 to 25 of 70,000.",
            "Doña Ana|2019|5.333|0.0|123,506,789|false Rows 1 to 1 of 1 that match \"dona\".",
            // The even rows but Doña Ana, and the odd ones that have 2019 in their name.
            "Area 69998|2019|7.333|4.0|123,526,787|false Rows 1 to 25 of 35,011 that match"
                + " \"area 2019\".",
            "Area 25|2020|0.3358|2.5|123,456,814|false Rows 26 to 50 of 70,000.",
            "5000",
            "25");
  }
}
