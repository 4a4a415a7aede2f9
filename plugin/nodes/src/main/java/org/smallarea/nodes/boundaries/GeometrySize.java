package org.smallarea.nodes.boundaries;

/**
 * The size of a geometry, found from its brackets and commas before any memory is spent on it.
 *
 * @param vertices in GeoJSON, each ring and polygon counts as one more
 */
record GeometrySize(long vertices, int nesting) {

  static GeometrySize of(String text) {
    char vertexMark = GeoJsonShape.isGeoJson(text) ? '[' : ',';
    long vertices = vertexMark == ',' ? 1 : 0;
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == vertexMark) {
        vertices++;
      }
      if (c == '(' || c == '[' || c == '{') {
        deepest = Math.max(deepest, ++depth);
      } else if (c == ')' || c == ']' || c == '}') {
        depth--;
      } else if (c == '"' && vertexMark == '[') {
        i = closingQuote(text, i);
      }
    }
    return new GeometrySize(vertices, deepest);
  }

  private static int closingQuote(String text, int opening) {
    int i = opening + 1;
    while (i < text.length() && text.charAt(i) != '"') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }
}
