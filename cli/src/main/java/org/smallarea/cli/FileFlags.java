package org.smallarea.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.smallarea.cli.csv.DecimalMark;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.nodes.spec.InputException;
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
        "na",
        "TEXT,...",
        "What means a missing value, such as -99. In columns of labels it replaces NA and its"
            + " kin, so --na \"\" makes NA a label.");
  }

  static ReadOptions read(Flags flags) {
    return new ReadOptions(
        flags.text("encoding").map(FileFlags::charset),
        flags.text("decimal").map(FileFlags::decimalMark),
        flags.text("na").map(FileFlags::texts));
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

  private static Set<String> texts(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }
}
