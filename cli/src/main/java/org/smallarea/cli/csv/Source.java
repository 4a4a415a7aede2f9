package org.smallarea.cli.csv;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * Bytes that can be read more than once.
 *
 * @param name what messages call them
 */
public record Source(String name, Opener opener, Optional<Path> file) {
  /** Bytes that are no file's. */
  public Source(String name, Opener opener) {
    this(name, opener, Optional.empty());
  }

  /** Gives the bytes from their start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    Source source =
        new Source(file.toString(), () -> Files.newInputStream(file), Optional.of(file));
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

  /** The SHA-256 of the bytes as they are stored, in hexadecimal. */
  public String sha256() {
    try (DigestInputStream bytes =
        new DigestInputStream(opener.open(), MessageDigest.getInstance("SHA-256"))) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
    } catch (IOException e) {
      throw unreadable(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The bytes, unpacked if they are gzipped. */
  public InputStream open() throws IOException {
    InputStream bytes = new BufferedInputStream(opener.open());
    bytes.mark(2);
    boolean gzipped = (bytes.read() | (bytes.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
    bytes.reset();
    return gzipped ? new GZIPInputStream(bytes, 1 << 16) : bytes;
  }

  public InputException fault(String sentences) {
    return new InputException(name + ": " + sentences);
  }

  public InputException fault(long line, String sentences) {
    return new InputException(at(line) + sentences);
  }

  /** The start of a message about a line, counted as an editor does. */
  String at(long line) {
    return name + ", line " + Phrases.grouped(line) + ": ";
  }

  public InputException unreadable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return fault("There is no such file.");
    }
    if (cause instanceof EOFException) {
      return fault("The packed file ends too early, as a broken download does. Get it again.");
    }
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(name + ": The file cannot be read (" + reason + ").", cause);
  }
}
