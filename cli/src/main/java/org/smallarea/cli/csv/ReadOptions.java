package org.smallarea.cli.csv;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Set;

/**
 * The user's answers to what a file can leave open. What is empty is worked out from the file.
 *
 * @param missingTexts what means a missing cell, beside an empty one
 */
public record ReadOptions(
    Optional<Charset> encoding, Optional<DecimalMark> decimal, Optional<Set<String>> missingTexts) {
  public static final ReadOptions DETECT =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());
}
