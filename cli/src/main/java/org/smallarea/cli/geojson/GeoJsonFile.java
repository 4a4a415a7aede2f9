package org.smallarea.cli.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.Reading;
import org.smallarea.cli.csv.Source;
import org.smallarea.cli.csv.TableFile;
import org.smallarea.cli.geojson.FeatureSurvey.Contents;
import org.smallarea.cli.geojson.FeatureWalk.Member;
import org.smallarea.nodes.boundaries.GeometryLimits;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectWriteContext;

/**
 * A feature collection as a table: a row per feature, a column per property, {@code geometry} as
 * GeoJSON text, and {@code id} if the features have one.
 */
public final class GeoJsonFile implements TableFile {
  private static final Pattern JSON_OBJECT = Pattern.compile("\\x{feff}?\\s*\\{\\s*\"");
  private static final int SNIFFED_BYTES = 1_000;
  private static final double BYTES_PER_CELL = 120;

  /** A growing buffer, its last copy, and the string made of it. */
  private static final double COPIES_WHILE_WRITING = 3;

  private record Field(
      Member member, String name, Contents contents, Optional<Reading> reading, boolean numeric) {}

  private final Source source;
  private final int rows;
  private final List<Field> fields = new ArrayList<>();

  public GeoJsonFile(Source source, CsvFile.Request request) {
    this.source = source;
    FeatureSurvey survey = new FeatureSurvey(source);
    this.rows = survey.rows();
    if (rows == 0) {
      throw source.fault("The file has no features. Check the steps that it comes from.");
    }
    Map<Member, String> names = names(survey.contents().keySet(), request.named().keySet());
    survey
        .contents()
        .forEach(
            (member, contents) -> {
              String name = names.getOrDefault(member, member.name());
              Optional<Reading> reading =
                  Optional.ofNullable(request.named().get(name)).or(request::others);
              boolean numeric =
                  switch (reading.orElse(Reading.INFERRED)) {
                    case COUNTS, NUMBERS -> true;
                    case NUMBERS_OR_WORDS, INFERRED -> contents.allNumbers;
                    case LABELS, VERBATIM -> false;
                  };
              fields.add(new Field(member, name, contents, reading, numeric));
            });
  }

  /** Whether the bytes start as a JSON object does, whatever the file is called. */
  public static boolean isOne(Source source) {
    try (InputStream bytes = source.open()) {
      return JSON_OBJECT.matcher(new String(bytes.readNBytes(SNIFFED_BYTES), UTF_8)).lookingAt();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Of two with one name, the geometry keeps it, then a property. Case follows the user's. */
  private static Map<Member, String> names(Collection<Member> members, Set<String> wanted) {
    Map<Member, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<Member> byRank =
        members.stream().sorted(Comparator.comparing(Member::place).reversed()).toList();
    for (Member member : byRank) {
      String name = Schema.freeName(member.name(), taken::contains);
      taken.add(name);
      names.put(member, name);
    }
    for (String asked : wanted) {
      List<Member> alike =
          byRank.stream().filter(member -> asked.equalsIgnoreCase(names.get(member))).toList();
      if (alike.size() == 1 && !wanted.contains(names.get(alike.get(0)))) {
        names.put(alike.get(0), asked);
      }
    }
    return names;
  }

  @Override
  public Schema likelySchema() {
    return new Schema(
        fields.stream()
            .map(f -> new Schema.Field(f.name, f.numeric ? ColumnType.NUMBER : ColumnType.TEXT))
            .toList());
  }

  @Override
  public Table read() {
    List<Field> wanted = fields.stream().filter(field -> field.reading.isPresent()).toList();
    Limits.requireMemory(
        wanted.stream()
            .map(Field::contents)
            .mapToDouble(
                column ->
                    BYTES_PER_CELL * rows
                        + column.characters
                        + COPIES_WHILE_WRITING * column.longest)
            .sum(),
        source.name() + ": Reading " + Phrases.counted(rows, "feature"),
        GeometryLimits.SIMPLIFY);
    Map<Member, String[]> cells = new HashMap<>();
    wanted.forEach(field -> cells.put(field.member, new String[rows]));
    FeatureWalk.through(
        source,
        (member, row, value) -> {
          String[] column = cells.get(member);
          if (column != null) {
            column[row] = value.currentToken().isStructStart() ? json(value) : value.getString();
          }
        });
    List<Column> columns = new ArrayList<>();
    for (Field field : wanted) {
      List<String> texts = Arrays.asList(cells.getOrDefault(field.member, new String[rows]));
      TextColumn column = TextColumn.of(field.name, texts);
      columns.add(field.numeric ? numbers(column) : column);
    }
    return new Table(rows, columns);
  }

  /** The object or array without spaces, and with its numbers as they were written. */
  private static String json(JsonParser value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        FeatureWalk.FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      out.copyCurrentEvent(value);
      while (!out.streamWriteContext().inRoot()) {
        if (value.nextToken().isNumeric()) {
          out.writeNumber(value.getString());
        } else {
          out.copyCurrentEvent(value);
        }
      }
    }
    return text.toString();
  }

  private NumberColumn numbers(TextColumn texts) {
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      String text = texts.text(row).strip();
      try {
        values[row] = text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
      } catch (NumberFormatException e) {
        throw FeatureWalk.fault(
            source,
            row,
            "has %s for %s, which is not a number. Correct it, or leave it empty."
                .formatted(Phrases.quoted(text), Phrases.quoted(texts.name())));
      }
    }
    return new NumberColumn(texts.name(), values);
  }
}
