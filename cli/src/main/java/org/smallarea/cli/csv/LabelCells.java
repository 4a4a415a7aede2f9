package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.TextColumn;

/** Collects a column of text, and decides at its end which spellings mean a missing cell. */
final class LabelCells {
  private static final int SPELLINGS_BETWEEN_MEMORY_CHECKS = 1 << 14;

  /** What {@link #build} needs for a spelling, beside what collecting it took. */
  private static final int BYTES_TO_BUILD = 80;

  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?total[se]?|totaal|sum|summe|(ins)?gesamt|overall):?");

  private record Spelling(String text, boolean quoted, long line) {}

  private final Source source;
  private final String name;
  private final int position;
  private final Optional<Set<String>> missingTexts;
  private final Map<String, Integer> codeOfBare = new HashMap<>();
  private final Map<String, Integer> codeOfQuoted = new HashMap<>();
  private final List<Spelling> spellings = new ArrayList<>();
  private int[] codes;
  private int size;

  LabelCells(
      Source source, String name, int position, int capacity, Optional<Set<String>> missingTexts) {
    this.source = source;
    this.name = name;
    this.position = position;
    this.missingTexts = missingTexts;
    this.codes = new int[capacity];
  }

  void add(Row row) {
    if (row.length(position) == 0) {
      codes[size++] = -1;
      return;
    }
    String text = row.text(position);
    Map<String, Integer> known = row.isQuoted(position) ? codeOfQuoted : codeOfBare;
    Integer code = known.get(text);
    if (code == null) {
      code = spellings.size();
      known.put(text, code);
      spellings.add(new Spelling(text, row.isQuoted(position), row.line()));
      if (spellings.size() % SPELLINGS_BETWEEN_MEMORY_CHECKS == 0) {
        Limits.requireMemory(
            (double) BYTES_TO_BUILD * spellings.size(),
            source.name() + ": The column " + Phrases.quoted(name) + ", with so many labels,",
            "Use fewer rows");
      }
    }
    codes[size++] = code;
  }

  /** A spreadsheet's row of totals would count as one more area. */
  void warnOfTotals(long lastLine, Consumer<String> warnings) {
    Spelling newest = spellings.isEmpty() ? null : spellings.get(spellings.size() - 1);
    if (newest != null && newest.line() == lastLine && TOTAL.matcher(newest.text()).matches()) {
      warnings.accept(
          source.at(lastLine)
              + "The last row is labelled "
              + Phrases.quoted(newest.text())
              + ", and was read as data. If it sums up the other rows, remove it.");
    }
  }

  TextColumn build() {
    boolean hasNa = codeOfQuoted.containsKey("NA") || codeOfBare.containsKey("NA");
    boolean amongCodes = hasNa && holdsTwoLetterCodes();
    Map<String, Integer> codeOfLabel = new LinkedHashMap<>();
    int[] finalCodes = new int[spellings.size()];
    for (int i = 0; i < finalCodes.length; i++) {
      Spelling spelling = spellings.get(i);
      String label = Cells.tidy(spelling.text());
      finalCodes[i] =
          label.isBlank() || isMissing(spelling, amongCodes)
              ? -1
              : codeOfLabel.computeIfAbsent(label, unseen -> codeOfLabel.size());
    }
    if (size < codes.length) {
      codes = Arrays.copyOf(codes, size);
    }
    for (int row = 0; row < size; row++) {
      codes[row] = codes[row] < 0 ? -1 : finalCodes[codes[row]];
    }
    return new TextColumn(name, codes, List.copyOf(codeOfLabel.keySet()));
  }

  /** R, and this command, put quotation marks around an NA that is text and none around a gap. */
  private boolean isMissing(Spelling spelling, boolean amongCodes) {
    if (missingTexts.isPresent()) {
      return missingTexts.get().contains(spelling.text());
    }
    if (!Cells.MISSING_LABELS.contains(spelling.text())) {
      return false;
    }
    boolean mayBeCode = amongCodes && spelling.text().equals("NA");
    if (spelling.quoted()) {
      return !mayBeCode && codeOfBare.isEmpty();
    }
    if (mayBeCode && codeOfQuoted.isEmpty()) {
      throw source.fault(
          spelling.line(),
          "NA in the column "
              + Phrases.quoted(name)
              + " may be a missing value, or a code like the others (Namibia's, say). Give --na NA"
              + " if it is missing, or --na \"\" if it is a code.");
    }
    return true;
  }

  private boolean holdsTwoLetterCodes() {
    List<String> others =
        spellings.stream()
            .map(Spelling::text)
            .filter(text -> !Cells.MISSING_LABELS.contains(text))
            .toList();
    long twoCapitals =
        others.stream()
            .filter(text -> text.length() == 2 && text.chars().allMatch(Character::isUpperCase))
            .count();
    return 2 * twoCapitals > others.size();
  }
}
