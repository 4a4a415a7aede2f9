package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;

/** Tells from its first bytes that a file is not text, and what to do with it. */
final class OtherFormats {
  private static final int MOST_STRAY_ZEROS = 16;
  private static final String SAVE = "Save the table as CSV";
  private static final String FROM_SAS =
      SAVE + ", with PROC EXPORT in SAS, or with the R package haven.";
  private static final String ZIP = "PK\3\4";

  /** A signature is a file's first bytes, each taken as one character. */
  private record Format(String name, String advice, String... signatures) {}

  private static final Format EXCEL =
      new Format("an Excel workbook", SAVE + ", with File, Save As, CSV UTF-8.", "\320\317\21\340");
  private static final Format STATA =
      new Format("a binary Stata file", SAVE + ", with export delimited in Stata.", "<stata_dta>");
  private static final Format SPSS =
      new Format(
          "a binary SPSS file", SAVE + ", with File, Export, CSV Data in SPSS.", "$FL2", "$FL3");

  private static final List<Format> FORMATS =
      List.of(
          EXCEL,
          STATA,
          SPSS,
          new Format("a zip archive or a spreadsheet", SAVE + ", or unpack the archive.", ZIP),
          new Format(
              "a binary SAS transport file", FROM_SAS, "HEADER RECORD*******", "**COMPRESSED** "),
          new Format("a binary SAS data set", FROM_SAS, "\0".repeat(12) + "\302\352\201"),
          new Format(
              "a binary R data file",
              SAVE + ", with write.csv in R.",
              "RDX2\n",
              "RDX3\n",
              "X\n\0\0\0"),
          new Format("a binary Parquet file", SAVE + ".", "PAR1\25"),
          new Format("a binary Arrow or Feather file", SAVE + ".", "ARROW1\0"),
          new Format("a binary HDF5 or NetCDF file", SAVE + ".", "\211HDF", "CDF\1", "CDF\2"),
          new Format("an SQLite database or a GeoPackage", SAVE + ".", "SQLite format 3\0"),
          new Format("a PDF document", SAVE + ".", "%PDF-"),
          new Format(
              "an archive that is not packed with gzip",
              "Unpack it, and name the CSV file inside.",
              "BZh91AY",
              "\375" + "7zXZ\0",
              "7z\274\257",
              "(\265/\375"));

  private OtherFormats() {}

  static void refuseKnown(Source source, byte[] start) {
    Optional<Format> format = formatOf(new String(start, ISO_8859_1));
    if (format.isPresent()) {
      throw source.fault(
          "This is " + format.get().name() + ", not a CSV file. " + format.get().advice());
    }
  }

  private static Optional<Format> formatOf(String start) {
    if (start.startsWith(ZIP)
        && (start.contains("[Content_Types]")
            || start.contains("xl/")
            || start.contains("docProps/")
            || start.contains("_rels/"))) {
      return Optional.of(EXCEL);
    }
    // Up to Stata 12: the format's number, the byte order, a one and a zero.
    if (start.startsWith("\1\0", 2)
        && start.charAt(0) >= 102
        && start.charAt(0) <= 115
        && start.charAt(1) <= 2) {
      return Optional.of(STATA);
    }
    if (start.contains("SPSS PORT FILE")) {
      return Optional.of(SPSS);
    }
    for (Format format : FORMATS) {
      for (String signature : format.signatures()) {
        if (start.startsWith(signature)) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  /** Takes the number of zero bytes at the start of a file that is not in UTF-16. */
  static void refuseBinary(Source source, int zeros) {
    if (zeros > MOST_STRAY_ZEROS) {
      throw source.fault("This is a binary file, not a CSV file. " + SAVE + ".");
    }
  }
}
