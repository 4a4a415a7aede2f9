package org.smallarea.cli.geojson;

import java.util.LinkedHashMap;
import java.util.Map;
import org.smallarea.cli.csv.Source;
import org.smallarea.cli.geojson.FeatureWalk.Member;
import org.smallarea.cli.geojson.FeatureWalk.Place;
import org.smallarea.nodes.boundaries.GeometryLimits;
import org.smallarea.nodes.spec.Phrases;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The first pass: finds a file's columns and their sizes, and refuses what is past a limit. */
final class FeatureSurvey {
  private static final int MOST_COLUMNS = 10_000;

  /** What one column's values are like. */
  static final class Contents {
    boolean allNumbers = true;
    long characters;
    long longest;
  }

  private final Source source;
  private final Map<Member, Contents> contents = new LinkedHashMap<>();
  private final int rows;
  private long vertices;

  FeatureSurvey(Source source) {
    this.source = source;
    this.rows = FeatureWalk.through(source, this::measure);
  }

  int rows() {
    return rows;
  }

  /** In order of first appearance. */
  Map<Member, Contents> contents() {
    return contents;
  }

  private void measure(Member member, int row, JsonParser value) {
    Contents column = contents.computeIfAbsent(member, unseen -> new Contents());
    if (contents.size() > MOST_COLUMNS) {
      throw FeatureWalk.fault(
          source,
          row,
          "brings the properties to more than %s, which is the limit. Export fewer."
              .formatted(Phrases.grouped(MOST_COLUMNS)));
    }
    column.allNumbers &= value.currentToken().isNumeric();
    long characters = 0;
    long verticesBefore = vertices;
    int depth = 0;
    for (JsonToken token = value.currentToken(); ; token = value.nextToken()) {
      characters += token.isStructEnd() ? 1 : value.getStringLength() + 1;
      if (token == JsonToken.START_ARRAY && member.place() == Place.GEOMETRY) {
        countVertex(row, verticesBefore);
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    column.characters += characters;
    column.longest = Math.max(column.longest, characters);
  }

  private void countVertex(int row, long verticesBefore) {
    if (++vertices - verticesBefore > GeometryLimits.MOST_VERTICES_IN_A_ROW) {
      throw FeatureWalk.fault(source, row, GeometryLimits.ROW_TOO_LARGE);
    }
    if (vertices > GeometryLimits.MOST_VERTICES) {
      throw FeatureWalk.fault(source, row, GeometryLimits.TABLE_TOO_LARGE);
    }
  }
}
