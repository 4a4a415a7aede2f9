package org.smallarea.site.linkage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The files of a jar or a folder, by their paths inside it. */
public record Archive(Map<String, byte[]> files) {

  public static Archive read(Path jarOrFolder) {
    try {
      return Files.isDirectory(jarOrFolder)
          ? readFolder(jarOrFolder)
          : readJar(Files.newInputStream(jarOrFolder));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The jar or folder at {@code path} inside this one; empty if there is none. */
  public Archive nested(String path) {
    byte[] jar = files.get(path);
    if (jar != null) {
      try {
        return readJar(new ByteArrayInputStream(jar));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    String prefix = path.endsWith("/") ? path : path + "/";
    Map<String, byte[]> inside = new TreeMap<>();
    files.forEach(
        (name, bytes) -> {
          if (name.startsWith(prefix)) {
            inside.put(name.substring(prefix.length()), bytes);
          }
        });
    return new Archive(inside);
  }

  /** Internal names, such as {@code java/lang/String}. */
  public List<String> classNames() {
    return files.keySet().stream()
        .filter(name -> name.endsWith(".class"))
        .map(name -> name.substring(0, name.length() - ".class".length()))
        .toList();
  }

  public Optional<byte[]> classFile(String internalName) {
    return Optional.ofNullable(files.get(internalName + ".class"));
  }

  private static Archive readFolder(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return new Archive(files);
  }

  private static Archive readJar(InputStream source) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(source)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return new Archive(files);
  }
}
