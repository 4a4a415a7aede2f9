package org.smallarea.cli.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.Reading;
import org.smallarea.cli.csv.Source;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** Apostrophes stand for quotes. */
class GeoJsonFileTest {
  private static final CsvFile.Request REQUEST =
      new CsvFile.Request(
          Map.of(
              "id", Reading.LABELS,
              "name", Reading.LABELS,
              "people", Reading.NUMBERS,
              "geometry", Reading.LABELS),
          Optional.empty());

  private static Source source(String json) {
    byte[] bytes = json.replace('\'', '"').getBytes(UTF_8);
    return new Source("map.geojson", () -> new ByteArrayInputStream(bytes));
  }

  private static void assertRefused(String json, String words) {
    assertThatThrownBy(() -> new GeoJsonFile(source(json), REQUEST).read())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("map.geojson: ")
        .hasMessageContaining(words);
  }

  @Test
  void readsPropertiesIdsAndGeometries() {
    Source source =
        source(
            (char) 0xfeff
                + """
                { 'crs': {'type': 'name'}, 'features': [
                  {'id': '01001', 'properties': {'NAME': 'Doña Ana', 'people': 12.5, 'geometry': 7},
                   'geometry': {'type': 'Point', 'coordinates': [ 0.10000000000000001, 2E1 ]}},
                  {'geometry': null, 'properties': {'people': '3', 'tags': ['a'], 'NAME': null}},
                  {'type': 'Feature', 'properties': null, 'id': 7}
                ], 'type': 'FeatureCollection'}
                """);
    assertThat(GeoJsonFile.isOne(source)).isTrue();
    assertThat(GeoJsonFile.isOne(source("{area},y\n1,2"))).isFalse();
    GeoJsonFile file = new GeoJsonFile(source, REQUEST);
    assertThat(file.likelySchema().names())
        .containsExactly("id", "name", "people", "geometry (#1)", "geometry", "tags");
    Table table = file.read();
    assertThat(table.texts("id")).containsExactly("01001", "", "7");
    assertThat(table.texts("name")).containsExactly("Doña Ana", "", "");
    assertThat(table.texts("people")).containsExactly("12.5", "3", "");
    assertThat(table.texts("geometry"))
        .containsExactly("{\"type\":\"Point\",\"coordinates\":[0.10000000000000001,2E1]}", "", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'Topology','arcs':[]} | not one GeoJSON feature collection
          {'features':[{}]} {'features':[]} | not one GeoJSON feature collection
          {'features':[]} | no features
          {'features':[{},3]} | Feature 2 is not a JSON object
          {'features':[{},{'geometry':{'coordinates':[1, | cut short
          {'features':[{},{'id':x}]} | Feature 2 is not valid JSON
          {'features':[{'properties':{'people':'many'}}]} | Feature 1 has "many" for "people"
          """)
  void refusesWhatIsNotAFeatureCollection(String json, String words) {
    assertRefused(json, words);
  }

  @Test
  void refusesWhatIsPastALimit() {
    String start = "{'features':[{},{'geometry':{'coordinates':";
    assertRefused(start + "[".repeat(100_000), "Feature 2 has more than 32 levels");
    assertRefused("{'bbox':" + "[".repeat(100_000), "The file has more than 32 levels");
    assertRefused(start + "[" + "[],".repeat(10_000_000), "more than 10,000,000 vertices");
    assertRefused(start + "[" + "1".repeat(100_000) + "]", "too long");
  }
}
