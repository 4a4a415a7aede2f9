package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/** Tells from its first bytes that a file is not text, and what to do with it. */
final class OtherFormats {
  private static final int MOST_STRAY_ZEROS = 16;
  private static final String SAVE = "Save the table as CSV";
  private static final String FROM_R = SAVE + ", with write.csv in R.";
  private static final String UNPACK = "Unpack it, and name the CSV file inside.";

  /** A signature is a pattern over the first bytes, each taken as one character. */
  private record Format(String signature, String name, String advice) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "PK\3\4.*(\\[Content_Types]|xl/|_rels/|docProps/)",
              "an Excel workbook",
              SAVE + ", with File, Save As, CSV UTF-8."),
          new Format("PK\3\4.*opendocument", "an OpenDocument spreadsheet", SAVE + "."),
          new Format(
              "PK\3\4", "a zip archive or an Excel workbook", SAVE + ", or unpack the archive."),
          new Format(
              "\u00d0\u00cf\21\u00e0",
              "an Excel workbook",
              SAVE + ", with File, Save As, CSV UTF-8."),
          new Format(
              "<stata_dta>|[f-s][\0\1\2]\1\0",
              "a binary Stata file",
              SAVE + ", with export delimited in Stata."),
          new Format(
              "\\$FL[23]@|.{0,250}SPSS PORT FILE",
              "a binary SPSS file",
              SAVE + ", with File, Export, CSV Data in SPSS."),
          new Format(
              "HEADER RECORD\\*{7}|\\*\\*COMPRESSED\\*\\* ",
              "a binary SAS transport file",
              SAVE + ", with PROC EXPORT in SAS, or with the R package haven."),
          new Format(
              "\0{12}\u00c2\u00ea\u0081",
              "a binary SAS data set",
              SAVE + ", with PROC EXPORT in SAS, or with the R package haven."),
          new Format("RD[XA][23]\n|X\n\0\0\0[\2\3]", "a binary R data file", FROM_R),
          new Format("PAR1\25", "a binary Parquet file", SAVE + "."),
          new Format("ARROW1\0", "a binary Arrow or Feather file", SAVE + "."),
          new Format("\u0089HDF|CDF[\1\2]", "a binary HDF5 or NetCDF file", SAVE + "."),
          new Format("SQLite format 3\0", "an SQLite database or a GeoPackage", SAVE + "."),
          new Format("%PDF-", "a PDF document", SAVE + "."),
          new Format(
              "BZh[1-9]1AY&SY|\u00fd7zXZ\0|7z\u00bc\u00af|\\(\u00b5/\u00fd",
              "an archive that is not packed with gzip",
              UNPACK));

  private OtherFormats() {}

  static void refuseKnown(Source source, byte[] start) {
    String text = new String(start, ISO_8859_1);
    for (Format format : FORMATS) {
      if (Pattern.compile(format.signature(), Pattern.DOTALL).matcher(text).lookingAt()) {
        throw source.fault("This is " + format.name() + ", not a CSV file. " + format.advice());
      }
    }
  }

  /** Takes the number of zero bytes at the start of a file that is not in UTF-16. */
  static void refuseBinary(Source source, int zeros) {
    if (zeros > MOST_STRAY_ZEROS) {
      throw source.fault("This is a binary file, not a CSV file. " + SAVE + ".");
    }
  }
}
