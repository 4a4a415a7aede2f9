package org.smallarea.testworkflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachinePathsTest {
  @Test
  void aPathIsFoundInAnArchiveInsideTheArchive(@TempDir Path directory) throws IOException {
    byte[] table = zip("meta.xml", ("from " + directory).getBytes(UTF_8));
    Path archive = Files.write(directory.resolve("a.knwf"), zip("data.zip", table));

    assertThatThrownBy(() -> MachinePaths.requireNone(archive, List.of(directory)))
        .hasMessageStartingWith("a.knwf/data.zip/meta.xml names");
    assertThatCode(() -> MachinePaths.requireNone(archive, List.of(directory.resolve("other"))))
        .doesNotThrowAnyException();
  }

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }
}
