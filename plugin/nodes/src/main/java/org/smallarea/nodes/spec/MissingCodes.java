package org.smallarea.nodes.spec;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.smallarea.nodes.table.Schema;

/** The values that the user has named as meaning a missing cell, for all columns or for one. */
public final class MissingCodes {
  /** Every node has it. */
  public static final TextOption OPTION =
      new TextOption(
          About.of(
              Section.ADVANCED,
              "na",
              "Codes for missing values",
              """
              Values that mean a missing cell, with commas between them, such as -99,refused. \
              Codes after a column's name and an equals sign hold for that column only: \
              smokes=7,9. Put quotation marks around a code that has a comma.\
              """));

  /** The name before an equals sign that stands for every column. */
  public static final String EVERY_COLUMN = "*";

  public static final MissingCodes NONE = parse("");

  private final Set<String> general = new LinkedHashSet<>();
  private final Map<String, Set<String>> ofColumn = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private MissingCodes() {}

  public static MissingCodes parse(String text) {
    MissingCodes codes = new MissingCodes();
    Set<String> current = codes.general;
    for (String piece : ListText.split(text)) {
      String code = piece.strip();
      int equals = code.indexOf('=', code.startsWith("\"") ? ListText.closingQuote(code, 0) : 0);
      String column = equals > 0 ? ListText.item(code.substring(0, equals)) : "";
      // <=5 is a code.
      if (!column.isEmpty() && !column.endsWith("<") && !column.endsWith(">")) {
        current =
            column.equals(EVERY_COLUMN)
                ? codes.general
                : codes.ofColumn.computeIfAbsent(column, unseen -> new LinkedHashSet<>());
        code = code.substring(equals + 1);
      }
      if (!code.isBlank()) {
        current.add(ListText.item(code));
      }
    }
    return codes;
  }

  /** Refuses codes for a column that none of these tables has. */
  public void requireColumnsIn(Collection<Schema> schemas) {
    for (String column : ofColumn.keySet()) {
      if (schemas.stream().flatMap(s -> s.names().stream()).noneMatch(column::equalsIgnoreCase)) {
        throw new InputException(
            """
            %s gives codes for the column %s, which no input has. Correct the name. If the equals \
            sign is part of a code, put quotation marks around that code.\
            """
                .formatted(OPTION.about().phrase(), Phrases.quoted(column)));
      }
    }
  }

  /** The codes that were given for this column alone. */
  public Set<String> ownCodes(String column) {
    return ofColumn.getOrDefault(column, Set.of());
  }

  /** All that hold for a column. */
  public Set<String> codes(String column) {
    Set<String> codes = new LinkedHashSet<>(general);
    codes.addAll(ownCodes(column));
    codes.remove("");
    return codes;
  }

  /** Whether {@code ""} was named, which makes NA and its kin ordinary labels. */
  public boolean takesLabelsLiterally(String column) {
    return general.contains("") || ownCodes(column).contains("");
  }
}
