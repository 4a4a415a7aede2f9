package org.smallarea.cli.geojson;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.smallarea.cli.csv.Source;
import org.smallarea.nodes.boundaries.GeometryLimits;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** One pass through a feature collection, which holds none of it in memory. */
final class FeatureWalk {
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(GeometryLimits.MOST_NESTING)
                  .maxStringLength(1 << 20)
                  .build())
          .build();

  /** Where a feature keeps a value. A later place has the better claim to a column name. */
  enum Place {
    ID,
    PROPERTY,
    GEOMETRY
  }

  /** What becomes a column. */
  record Member(Place place, String name) {}

  /** Takes each value that is not null. */
  interface Visitor {
    /** The parser is at the value's first token. What is not read of the value is skipped. */
    void visit(Member member, int row, JsonParser value);
  }

  private final Source source;
  private final JsonParser parser;
  private final Visitor visitor;
  private int row;
  private boolean inFeature;

  private FeatureWalk(Source source, JsonParser parser, Visitor visitor) {
    this.source = source;
    this.parser = parser;
    this.visitor = visitor;
  }

  /** Gives the number of features. */
  static int through(Source source, Visitor visitor) {
    try (InputStream bytes = source.open();
        JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
      return new FeatureWalk(source, parser, visitor).walk();
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (JacksonIOException e) {
      throw source.unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  /** The refusal of a feature, which is counted as its row is. */
  static InputException fault(Source source, int row, String complaint) {
    return source.fault("Feature " + Phrases.grouped(row + 1L) + " " + complaint);
  }

  private int walk() {
    try {
      collection();
      return row;
    } catch (JacksonIOException e) {
      throw e;
    } catch (StreamConstraintsException e) {
      throw fault(
          parser.streamReadContext().getNestingDepth() >= GeometryLimits.MOST_NESTING
              ? GeometryLimits.TOO_DEEP
              : "has a name, text or number that is too long to be real. Export the file again.");
    } catch (JacksonException e) {
      throw fault(
          "is not valid JSON in UTF-8, at line %s. Check that the file was not cut short, or export it again."
              .formatted(Phrases.grouped(parser.currentLocation().getLineNr())));
    }
  }

  private InputException fault(String complaint) {
    return inFeature ? fault(source, row, complaint) : source.fault("The file " + complaint);
  }

  private void collection() {
    parser.nextToken();
    boolean found = false;
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        found = true;
        for (; parser.nextToken() != JsonToken.END_ARRAY; row++) {
          inFeature = true;
          feature();
          inFeature = false;
        }
      } else {
        parser.skipChildren();
      }
    }
    if (!found || parser.nextToken() != null) {
      throw fault(
          """
          is JSON, but not one GeoJSON feature collection. Convert it, or a TopoJSON file, to \
          GeoJSON in a mapping program.\
          """);
    }
  }

  private void feature() {
    if (!parser.isExpectedStartObjectToken()) {
      throw fault("is not a JSON object. Export the file again as GeoJSON.");
    }
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      parser.nextToken();
      if (name.equals("properties") && parser.isExpectedStartObjectToken()) {
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
          parser.nextToken();
          visit(Place.PROPERTY, key);
        }
      } else if (name.equals("id") || name.equals("geometry")) {
        visit(name.equals("id") ? Place.ID : Place.GEOMETRY, name);
      } else {
        parser.skipChildren();
      }
    }
  }

  private void visit(Place place, String name) {
    if (parser.currentToken() != JsonToken.VALUE_NULL) {
      visitor.visit(new Member(place, name), row, parser);
      parser.skipChildren();
    }
  }
}
