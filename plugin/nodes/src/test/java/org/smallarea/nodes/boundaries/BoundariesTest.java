package org.smallarea.nodes.boundaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.neighbours.NeighboursNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** The second of three squares in a row is written in many ways. Apostrophes stand for quotes. */
class BoundariesTest {
  private static final String ROW = "row 2 of the boundaries table";

  private static NodeCall withMiddle(String geometry) {
    return NodeCall.of(new NeighboursNode())
        .input(
            "boundaries",
            Table.of(
                Tables.texts("area", "a", "b", "c"),
                Tables.texts(
                    "geometry",
                    "POLYGON((0 0,1 0,1 1,0 1,0 0))",
                    geometry.replace('\'', '"'),
                    "POLYGON((2 0,3 0,3 1,2 1,2 0))")))
        .option("area", "area")
        .option("geometry", "geometry");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " polygon ((1 0, 1 1, 2 1, 2 0, 1 0)) ",
        "SRID=4326;MULTIPOLYGON(((1 0,2 0,2 1,1 1,1 0)))",
        "POLYGON Z((1 0 5,2 0 5,2 1 5,1 1 5,1 0 5))",
        "POLYGON((1 0,2 1,2 0,1 1,1 0))",
        "GEOMETRYCOLLECTION(POINT EMPTY,POLYGON((1 0,2e0 0,2 1,1 1,1 0)))",
        " {'type':'Polygon','coordinates':[[[1,0,9],[2,0,9],[2,1,9],[1,1,9],[1,0,9]]]}",
        "{'coordinates':[[[[1,0],[2,0],[2,1],[1,1],[1,0]]]],'type':'MultiPolygon','bbox':[1,0,2,1]}",
        "{'type':'Feature','properties':{'type':'[[[','geometry':1},'geometry':{'type':"
            + "'GeometryCollection','geometries':[{'type':'Polygon','coordinates':"
            + "[[[1,0],[2,0],[2,1],[1,1],[1,0]]]}]}}"
      })
  void readsEveryForm(String geometry) {
    Table links = withMiddle(geometry).run().table("neighbours");
    assertThat(links.texts("neighbour")).containsExactly("b", "a", "c", "b");
    assertThat(links.texts("link")).containsOnly("border");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Kern | cannot be read
          POLYGON((1 0,2 0,2 1,1 | cannot be read
          POLYGON((1 0,2 0,2 1,1 0)) POINT(1 1) | cannot be read
          POLYGON((1 0,2 0,2 1,1 0))x | cannot be read
          POLYGON((1 0,2 0,2 1,1 1)) | does not end where it starts
          POLYGON((1 0,2 0,1 0)) | fewer than three corners
          POLYGON((1 0,2 NaN,2 1,1 0)) | not a usable number
          POLYGON((1 0,2 1e200,2 1,1 0)) | not a usable number
          LINESTRING(1 0,2 0) | is a line
          {'type':'LineString','coordinates':[[1,0],[2,0]]} | is a line
          {'type':'Polygon','coordinates':[[[1,0],[2,0],[2,1],[1,1]]]} | does not end
          {'type':'Polygon','coordinates':[[1,0],[2,0],[2,1],[1,0]]} | cannot be read
          {'type':'Polygon','coordinates':[[[1,0],[2],[2,1],[1,0]]]} | cannot be read
          {'type':'Polygon','coordinates':[[[1,0],[2,'0'],[2,1],[1,0]]]} | cannot be read
          {'type':'Polygon','coordinates':[[[1,0],[2,1e999],[2,1],[1,0]]]} | not a usable number
          {'type':'Polygon','coordinates':[[[1,0],[2,0] | cannot be read
          {'type':'Point','coordinates':[1,0]} {} | cannot be read
          {'type':'Topology','arcs':[]} | cannot be read
          """)
  void badGeometryIsRefusedWithItsRow(String geometry, String complaint) {
    assertRefused(withMiddle(geometry), ROW, complaint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON EMPTY",
        "{'type':'Feature','geometry':null}",
        "{'type':'Polygon','coordinates':[]}"
      })
  void anEmptyGeometryIsAMissingCell(String geometry) {
    assertWarns(withMiddle(geometry).run(), "Skipped 1 row", "row 2");
    assertRefused(withMiddle(geometry).option("missing", "fail"), ROW, "empty");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertRefused(withMiddle("GEOMETRYCOLLECTION(".repeat(100_000)), ROW, "more than 32 levels");
    assertRefused(withMiddle("{'coordinates':" + "[".repeat(100_000)), ROW, "more than 32 levels");
    assertRefused(
        withMiddle("POLYGON((" + "1 1,".repeat(10_000_000) + "1 1))"),
        ROW,
        "more than 10,000,000 vertices");
  }

  @Test
  void degreesMustBeInRange() {
    assertRefused(
        withMiddle("POLYGON((1 0,2 0,2 500,1 0))").option("coordinates", "degrees"), ROW, "planar");
  }
}
