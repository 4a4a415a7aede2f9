package org.smallarea.cli.csv;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.spec.MissingCodes;

/**
 * The user's answers to what a file can leave open. What is empty is worked out from the file.
 *
 * @param thousands the columns in which 12.340 and 12,340 are both about twelve thousand
 */
public record ReadOptions(
    Optional<Charset> encoding,
    Optional<DecimalMark> decimal,
    List<String> thousands,
    MissingCodes missingCodes) {
  public static final ReadOptions DETECT =
      new ReadOptions(Optional.empty(), Optional.empty(), List.of(), MissingCodes.NONE);
}
