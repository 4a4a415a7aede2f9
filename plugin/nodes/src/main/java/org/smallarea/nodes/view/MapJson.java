package org.smallarea.nodes.view;

import org.smallarea.math.geometry.GridShapes.GridShape;

/** Writes a report's maps. A ring is its first vertex and then steps, which have few digits. */
final class MapJson {
  private final JsonWriter json;

  MapJson(JsonWriter json) {
    this.json = json;
  }

  void write(MapView map) {
    json.key("width").whole(map.shapes().width());
    json.key("height").whole(map.shapes().height());
    json.key("shapes").objects(map.shapes().shapes(), this::shape);
    json.key("names").strings(map.names());
    json.key("sheetLabel").string(map.sheetLabel());
    json.key("figures").objects(map.figures(), this::figure);
  }

  private void shape(GridShape shape) {
    json.key("centre").wholes(new int[] {shape.centreX(), shape.centreY()});
    json.key("polygons").array(shape.polygons().size(), i -> polygon(shape.polygons().get(i)));
  }

  private void polygon(int[][] rings) {
    json.array(
        rings.length,
        r ->
            json.array(
                rings[r].length, i -> json.whole(rings[r][i] - (i < 2 ? 0 : rings[r][i - 2]))));
  }

  private void figure(MapView.Figure figure) {
    json.key("title").string(figure.title());
    json.key("caption").string(figure.caption());
    json.key("sheets").objects(figure.sheets(), this::sheet);
  }

  private void sheet(MapView.Sheet sheet) {
    json.key("name").string(sheet.name());
    json.key("layers").objects(sheet.layers(), this::layer);
    json.key("legend").objects(sheet.legend(), this::legendKey);
  }

  private void layer(MapView.Layer layer) {
    json.key("title").string(layer.title());
    json.key("keys").wholes(layer.keys());
    json.key("hatched").wholes(layer.hatched().stream().toArray());
    json.key("readouts").objects(layer.readouts(), this::readout);
    json.key("links").objects(layer.links(), this::links);
  }

  private void readout(MapView.Readout readout) {
    json.key("label").string(readout.label());
    json.key("values").numbers(readout.values());
    json.key("upper").numbers(readout.upper());
  }

  private void links(MapView.Links links) {
    json.key("key").whole(links.key());
    json.key("ends").wholes(links.ends());
  }

  private void legendKey(MapView.LegendKey key) {
    json.key("label").string(key.label());
    json.key("style").string(key.style().name());
    json.key("colour").string(key.colour());
    json.key("ink").string(key.ink());
  }
}
