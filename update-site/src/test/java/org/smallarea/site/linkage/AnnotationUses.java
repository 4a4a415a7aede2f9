package org.smallarea.site.linkage;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.smallarea.site.linkage.Classes.has;

import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Checks annotations, whose faults the JVM ignores or reports only when an element is read. */
record AnnotationUses(Classes classes, Predicate<String> isHostType, Set<String> problems) {

  void check(ClassNode user) {
    checkAll(user.visibleAnnotations, user.invisibleAnnotations);
    user.fields.forEach(field -> checkAll(field.visibleAnnotations, field.invisibleAnnotations));
    user.methods.forEach(
        method -> checkAll(method.visibleAnnotations, method.invisibleAnnotations));
  }

  private void checkAll(List<AnnotationNode> visible, List<AnnotationNode> invisible) {
    orEmpty(visible).forEach(this::checkUse);
    orEmpty(invisible).stream()
        .map(use -> Type.getType(use.desc).getInternalName())
        .filter(isHostType)
        .forEach(name -> problems.add("@" + name + " is not retained for the host to read"));
  }

  private void checkUse(AnnotationNode use) {
    String name = Type.getType(use.desc).getInternalName();
    Optional<ClassNode> type = Optional.of(name).filter(isHostType).flatMap(classes::find);
    if (type.isEmpty()) {
      return;
    }
    if (!has(type.get().access, ACC_ANNOTATION)) {
      problems.add(name + " is not an annotation");
      return;
    }
    Map<Object, Object> given = new HashMap<>();
    List<Object> pairs = orEmpty(use.values);
    for (int i = 0; i < pairs.size(); i += 2) {
      given.put(pairs.get(i), pairs.get(i + 1));
    }
    for (MethodNode element : type.get().methods) {
      Object value = given.remove(element.name);
      if (value != null && !fits(value, Type.getReturnType(element.desc))) {
        problems.add("@" + name + "." + element.name + " does not take the value we give");
      } else if (value == null
          && has(element.access, ACC_ABSTRACT)
          && element.annotationDefault == null) {
        problems.add("@" + name + "." + element.name + " needs a value");
      }
    }
    given.keySet().forEach(element -> problems.add("missing element @" + name + "." + element));
  }

  /** ASM gives an enum constant as its type's descriptor and its name. */
  private boolean fits(Object value, Type element) {
    if (value instanceof List<?> items) {
      return element.getSort() == Type.ARRAY
          && items.stream().allMatch(item -> fits(item, element.getElementType()));
    }
    if (value instanceof String[] constant) {
      return element.getDescriptor().equals(constant[0])
          && classes.field(element.getInternalName(), constant[1], constant[0]).isPresent();
    }
    if (value instanceof AnnotationNode nested) {
      checkUse(nested);
      return element.getDescriptor().equals(nested.desc);
    }
    Class<?> type =
        value instanceof Type
            ? Class.class
            : MethodType.methodType(value.getClass()).unwrap().returnType();
    return element.equals(Type.getType(type));
  }

  private static <T> List<T> orEmpty(List<T> list) {
    return list == null ? List.of() : list;
  }
}
