package org.smallarea.cli.csv;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * Bytes that can be read more than once.
 *
 * @param name what messages call them
 */
public record Source(String name, Opener opener) {
  /** Gives the bytes from their start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    Source source = new Source(file.toString(), () -> Files.newInputStream(file));
    if (Files.isDirectory(file)) {
      throw source.fault("This is a folder. Name a CSV file.");
    }
    return Files.isRegularFile(file) ? source : source.spooled();
  }

  /** A copy in a temporary file, for a pipe, which can be read only once. */
  public Source spooled() {
    try (InputStream once = opener.open()) {
      Path copy = Files.createTempFile("smallarea", ".csv");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        once.transferTo(out);
      }
      return new Source(name, () -> Files.newInputStream(copy));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The bytes, unpacked if they are gzipped. */
  InputStream open() throws IOException {
    InputStream bytes = new BufferedInputStream(opener.open());
    bytes.mark(2);
    boolean gzipped = (bytes.read() | (bytes.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
    bytes.reset();
    return gzipped ? new GZIPInputStream(bytes, 1 << 16) : bytes;
  }

  InputException fault(String sentences) {
    return new InputException(name + ": " + sentences);
  }

  InputException fault(long line, String sentences) {
    return new InputException(at(line) + sentences);
  }

  /** The start of a message about a line, counted as an editor does. */
  String at(long line) {
    return name + ", line " + Phrases.grouped(line) + ": ";
  }

  InputException unreadable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return fault("There is no such file.");
    }
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(name + ": The file cannot be read (" + reason + ").", cause);
  }
}
