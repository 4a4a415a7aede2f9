package org.smallarea.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.smallarea.cli.csv.DecimalMark;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.ListText;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.Phrases;

/** The flags by which every node's command is told what its files leave open. */
final class FileFlags {
  private FileFlags() {}

  static void addTo(Flags flags) {
    flags.add(
        "decimal",
        "point|comma",
        "The decimal mark in the files. Needed only where 1,234 or 1.234 is ambiguous.");
    flags.add(
        "encoding",
        "NAME",
        "The encoding of files without a byte-order mark, such as windows-1251.");
    flags.add(
        "thousands",
        "COLUMN,...",
        "Columns of whole numbers with a mark between thousands, such as 12.340 beside 950.");
  }

  static ReadOptions read(Flags flags, MissingCodes missingCodes) {
    return new ReadOptions(
        flags.text("encoding").map(FileFlags::charset),
        flags.text("decimal").map(FileFlags::decimalMark),
        flags.text("thousands").map(ListText::items).orElse(List.of()),
        missingCodes);
  }

  static void requireColumns(Flags flags, Predicate<String> isColumn) {
    for (String name : flags.text("thousands").map(ListText::items).orElse(List.of())) {
      if (!isColumn.test(name)) {
        throw new InputException(
            "--thousands takes names of columns, and no input has " + Phrases.quoted(name) + ".");
      }
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding must be a name such as windows-1251, GBK or Shift_JIS, not "
              + Phrases.quoted(name)
              + ".",
          e);
    }
  }

  private static DecimalMark decimalMark(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default ->
          throw new InputException(
              "--decimal must be point or comma, not " + Phrases.quoted(text) + ".");
    };
  }
}
