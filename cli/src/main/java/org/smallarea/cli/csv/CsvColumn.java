package org.smallarea.cli.csv;

import java.util.Optional;

/**
 * A column of a file.
 *
 * @param reading empty if it is not read
 * @param numeric what its reading and its first cells suggest
 */
record CsvColumn(int position, String name, Optional<Reading> reading, boolean numeric) {
  boolean is(Reading wanted) {
    return reading.isPresent() && reading.get() == wanted;
  }

  CsvColumn asText() {
    return new CsvColumn(position, name, reading, false);
  }
}
