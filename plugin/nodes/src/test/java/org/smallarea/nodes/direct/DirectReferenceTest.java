package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** Compares with svyby of R's survey package. */
class DirectReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "strat_fpc,cname,stype,'',fpc",
    "strat_nofpc,cname,stype,'',''",
    "clus_fpc,cname,'',dnum,fpc",
    "clus_fpc_by_stype,stype,'',dnum,fpc"
  })
  void agreesWithSurvey(String design, String area, String stratum, String psu, String fpc) {
    Csv sample =
        psu.isEmpty()
            ? Reference.example("apistrat.csv")
            : Reference.shipped("direct/apiclus1.csv");
    NodeCall call =
        NodeCall.of(new DirectNode())
            .input("sample", Tables.of(sample))
            .option("area", area)
            .option("weight", "pw")
            .option("stratum", stratum)
            .option("psu", psu)
            .option("fpc", fpc);
    if (area.equals("cname")) {
      call = call.input("population", Tables.of(Reference.example("api_counties.csv")));
    }
    Csv expected = Reference.shipped("direct/expected_direct.csv").where("case", design);
    for (String variable : expected.levels("variable")) {
      for (String quantity : List.of("mean", "total")) {
        Table estimates =
            call.option("response", variable).option("quantity", quantity).run().table("estimates");
        Csv rows = expected.where("variable", variable);
        assertThat(estimates.rows()).isEqualTo(rows.size());
        for (Csv.Row row : rows.rows()) {
          double error = row.number(quantity + "_se");
          assertClose(Tables.lookUp(estimates, row.text("area"), "n"), row.number("n"));
          assertClose(Tables.lookUp(estimates, row.text("area"), "estimate"), row.number(quantity));
          assertClose(
              Tables.lookUp(estimates, row.text("area"), "se"), error == 0 ? Double.NaN : error);
        }
      }
    }
  }

  private static void assertClose(double actual, double expected) {
    if (Double.isNaN(expected)) {
      assertThat(actual).isNaN();
    } else {
      assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-9));
    }
  }
}
