package org.smallarea.site.linkage;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.smallarea.site.linkage.Classes.has;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds what would fail when classes compiled against our declarations of a host's API meet the
 * host's real classes.
 */
final class Linkage {
  private final Archive client;
  private final Classes classes;
  private final Predicate<String> isHostType;
  private final Set<String> visiblePackages;

  /**
   * @param hostPrefix what the internal names of the host's types start with
   */
  Linkage(Archive client, List<Archive> host, String hostPrefix, Set<String> visiblePackages) {
    this.client = client;
    this.classes = new Classes(Stream.concat(Stream.of(client), host.stream()).toList());
    this.isHostType = name -> name.startsWith(hostPrefix);
    this.visiblePackages = visiblePackages;
  }

  /** What is wrong with the client's references to the host. */
  SortedSet<String> problems() {
    SortedSet<String> problems = new TreeSet<>();
    // The client's own types count as owners, since they inherit the host's members.
    Predicate<String> checked = isHostType.or(name -> client.classFile(name).isPresent());
    MemberUses members = new MemberUses(classes, checked, problems);
    AnnotationUses annotations = new AnnotationUses(classes, isHostType, problems);
    for (String name : client.classNames()) {
      ClassNode type = classes.find(name).orElseThrow();
      hostTypesIn(type).forEach(used -> checkType(used, problems));
      checkParents(type, problems);
      checkOverrides(type, problems);
      members.check(type);
      annotations.check(type);
    }
    return problems;
  }

  /**
   * What the declarations say that is not so. A changed supertype fails only in the verifier, and a
   * changed default method silently stops calling our override: no reference shows either.
   */
  SortedSet<String> untruths(Archive declarations) {
    SortedSet<String> problems = new TreeSet<>();
    for (String name : declarations.classNames()) {
      ClassNode declared = Classes.parse(declarations.classFile(name).orElseThrow());
      List<String> real = classes.hierarchy(name).stream().map(type -> type.name).toList();
      if (real.isEmpty()) {
        problems.add("missing type " + name);
        continue;
      }
      parents(declared).stream()
          .filter(parent -> !real.contains(parent))
          .forEach(parent -> problems.add(name + " is not a " + parent));
      for (MethodNode method : declared.methods) {
        if (isOverridable(method) && classes.method(name, method.name, method.desc).isEmpty()) {
          problems.add("missing method " + name + "." + method.name + method.desc);
        }
      }
    }
    return problems;
  }

  private Set<String> hostTypesIn(ClassNode type) {
    Set<String> names = new TreeSet<>();
    Remapper recorder =
        new Remapper() {
          @Override
          public String map(String internalName) {
            if (isHostType.test(internalName)) {
              names.add(internalName);
            }
            return internalName;
          }
        };
    type.accept(new ClassRemapper(new ClassNode(), recorder));
    return names;
  }

  private void checkType(String name, Set<String> problems) {
    Optional<ClassNode> type = classes.find(name);
    String packageName = name.substring(0, name.lastIndexOf('/')).replace('/', '.');
    if (type.isEmpty()) {
      problems.add("missing type " + name);
    } else if (!has(type.get().access, ACC_PUBLIC)) {
      problems.add(name + " is not public");
    } else if (!visiblePackages.contains(packageName)) {
      problems.add(packageName + " is not exported to us");
    }
  }

  private void checkParents(ClassNode type, Set<String> problems) {
    for (String name : parents(type)) {
      Optional<ClassNode> found = Optional.of(name).filter(isHostType).flatMap(classes::find);
      if (found.isEmpty()) {
        continue;
      }
      ClassNode parent = found.get();
      if (has(parent.access, ACC_INTERFACE) != type.interfaces.contains(name)) {
        problems.add(name + " is the other of class and interface");
      }
      if (has(parent.access, ACC_FINAL) || parent.permittedSubclasses != null) {
        problems.add(name + " cannot be extended");
      }
    }
  }

  private void checkOverrides(ClassNode type, Set<String> problems) {
    List<ClassNode> hierarchy = classes.hierarchy(type.name);
    for (ClassNode parent : hierarchy) {
      if (!isHostType.test(parent.name)) {
        continue;
      }
      for (MethodNode method : parent.methods) {
        String member = parent.name + "." + method.name + method.desc;
        if (isOverridable(method) && has(method.access, ACC_FINAL) && implementsIt(type, method)) {
          problems.add(type.name + " overrides final " + member);
        }
        if (has(method.access, ACC_ABSTRACT)
            && !has(type.access, ACC_ABSTRACT)
            && hierarchy.stream().noneMatch(other -> implementsIt(other, method))) {
          problems.add(type.name + " does not implement " + member);
        }
      }
    }
  }

  static boolean implementsIt(ClassNode type, MethodNode method) {
    return type.methods.stream()
        .anyMatch(
            own ->
                own.name.equals(method.name)
                    && own.desc.equals(method.desc)
                    && !has(own.access, ACC_ABSTRACT));
  }

  private static boolean isOverridable(MethodNode method) {
    return !method.name.startsWith("<") && !has(method.access, ACC_STATIC | ACC_PRIVATE);
  }

  private static List<String> parents(ClassNode type) {
    List<String> names = new ArrayList<>(type.interfaces);
    names.add(type.superName);
    return names;
  }
}
