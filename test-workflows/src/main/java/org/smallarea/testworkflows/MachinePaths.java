package org.smallarea.testworkflows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Keeps the folders of the machine that made an archive out of it. */
public final class MachinePaths {
  private MachinePaths() {}

  /** Fails if a file in the archive, or in an archive inside it, names one of the folders. */
  public static void requireNone(Path archive, List<Path> folders) throws IOException {
    search(Files.readAllBytes(archive), String.valueOf(archive.getFileName()), folders);
  }

  private static void search(byte[] content, String name, List<Path> folders) throws IOException {
    String text = new String(content, StandardCharsets.UTF_8);
    for (Path folder : folders) {
      Failure.unless(!text.contains(folder.toString()), name + " names " + folder);
    }
    // What is not an archive has no entries.
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        search(zip.readAllBytes(), name + "/" + entry.getName(), folders);
      }
    }
  }
}
