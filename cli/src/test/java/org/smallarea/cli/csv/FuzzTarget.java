package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallarea.cli.draws.ChainFiles;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.ListText;
import org.smallarea.nodes.spec.MissingCodes;

/**
 * The reading code as a target for the fuzzer Jazzer: {@code --target_class} names this class. Any
 * exception but a message for the user is a fault. The first byte chooses what is asked of the
 * rest.
 */
public final class FuzzTarget {
  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      try {
        read(input[0] & 7, Arrays.copyOfRange(input, 1, input.length));
      } catch (InputException refusal) {
        // A refusal is a right answer.
      }
    }
  }

  private static void read(int mode, byte[] bytes) {
    Read read = new Read(bytes);
    switch (mode) {
      case 0 -> read.usual().table();
      case 1 -> read.others(Reading.INFERRED).table();
      case 2 ->
          read.column("y", Reading.NUMBERS_OR_WORDS)
              .others(Reading.VERBATIM)
              .missing("-9,x")
              .table();
      case 3 -> read.column("y", Reading.COUNTS).decimal(DecimalMark.COMMA).thousands("y").table();
      case 4 -> draws(List.of(bytes));
      case 5 -> {
        int cut = Math.max(0, new String(bytes, ISO_8859_1).indexOf('~'));
        draws(
            List.of(
                Arrays.copyOf(bytes, cut),
                Arrays.copyOfRange(bytes, Math.min(cut + 1, bytes.length), bytes.length)));
      }
      case 6 -> lists(new String(bytes, ISO_8859_1));
      default -> read.usual().encoding("Shift_JIS").table();
    }
  }

  private static void draws(List<byte[]> files) {
    new ChainFiles(
            files.stream()
                .map(bytes -> new Source("draws", () -> new ByteArrayInputStream(bytes)))
                .toList(),
            new CsvFile.Request(Map.of(), Optional.of(Reading.INFERRED)),
            ReadOptions.DETECT,
            Optional.empty(),
            warning -> {})
        .read();
  }

  private static void lists(String text) {
    MissingCodes.parse(text);
    List<String> items = ListText.items(text);
    if (!ListText.items(ListText.of(items)).equals(items)) {
      throw new IllegalStateException("the list does not survive being written: " + items);
    }
  }
}
