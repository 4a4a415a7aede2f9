package org.smallarea.site.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds classes and their members, in some archives and the JDK, without loading them. */
final class Classes {
  private final List<Archive> archives;
  private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();

  Classes(List<Archive> archives) {
    this.archives = archives;
  }

  static ClassNode parse(byte[] classFile) {
    ClassNode node = new ClassNode();
    new ClassReader(classFile).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return node;
  }

  static boolean has(int access, int flags) {
    return (access & flags) != 0;
  }

  Optional<ClassNode> find(String name) {
    return parsed.computeIfAbsent(name, unused -> classFile(name).map(Classes::parse));
  }

  /** The type, its superclasses and then its interfaces, as far as they can be found. */
  List<ClassNode> hierarchy(String name) {
    List<ClassNode> types = new ArrayList<>();
    for (Optional<ClassNode> type = find(name);
        type.isPresent();
        type = Optional.ofNullable(type.get().superName).flatMap(this::find)) {
      types.add(type.get());
    }
    for (int i = 0; i < types.size(); i++) {
      for (String parent : types.get(i).interfaces) {
        find(parent).filter(type -> !types.contains(type)).ifPresent(types::add);
      }
    }
    return types;
  }

  Optional<MethodNode> method(String owner, String name, String descriptor) {
    List<ClassNode> types =
        name.equals("<init>") ? find(owner).stream().toList() : hierarchy(owner);
    return types.stream()
        .flatMap(type -> type.methods.stream())
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .findFirst();
  }

  Optional<FieldNode> field(String owner, String name, String descriptor) {
    return hierarchy(owner).stream()
        .flatMap(type -> type.fields.stream())
        .filter(field -> field.name.equals(name) && field.desc.equals(descriptor))
        .findFirst();
  }

  private Optional<byte[]> classFile(String name) {
    // The platform loader sees the JDK alone, and none of this test's libraries.
    try (InputStream jdk =
        ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
      return jdk != null
          ? Optional.of(jdk.readAllBytes())
          : archives.stream().flatMap(archive -> archive.classFile(name).stream()).findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
