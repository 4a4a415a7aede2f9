package org.smallarea.site.linkage;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.smallarea.site.linkage.Classes.has;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Checks the calls, field accesses, method references and lambdas in a class's code. */
record MemberUses(Classes classes, Predicate<String> isChecked, Set<String> problems) {

  private record Use(String owner, String name, String descriptor, boolean isStatic) {
    String member() {
      return owner + "." + name + (descriptor.startsWith("(") ? "" : ":") + descriptor;
    }
  }

  void check(ClassNode user) {
    for (MethodNode method : user.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
          checkCall(
              user, new Use(call.owner, call.name, call.desc, opcode == INVOKESTATIC), call.itf);
        } else if (instruction instanceof FieldInsnNode field) {
          boolean isStatic = opcode == GETSTATIC || opcode == PUTSTATIC;
          checkField(user, new Use(field.owner, field.name, field.desc, isStatic));
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic
            && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
          checkLambda(user, dynamic);
        }
      }
    }
  }

  private void checkCall(ClassNode user, Use use, boolean onInterface) {
    Optional<ClassNode> owner = Optional.of(use.owner()).filter(isChecked).flatMap(classes::find);
    if (owner.isEmpty()) {
      return;
    }
    if (has(owner.get().access, ACC_INTERFACE) != onInterface) {
      problems.add(use.owner() + " is the other of class and interface");
    }
    classes
        .method(use.owner(), use.name(), use.descriptor())
        .ifPresentOrElse(
            method -> checkAccess(user, use, method.access),
            () -> problems.add("missing method " + use.member()));
  }

  private void checkField(ClassNode user, Use use) {
    if (isChecked.test(use.owner())) {
      classes
          .field(use.owner(), use.name(), use.descriptor())
          .ifPresentOrElse(
              field -> checkAccess(user, use, field.access),
              () -> problems.add("missing field " + use.member()));
    }
  }

  private void checkAccess(ClassNode user, Use use, int access) {
    if (has(access, ACC_STATIC) != use.isStatic()) {
      problems.add(use.member() + (use.isStatic() ? " is not static" : " is static"));
    }
    boolean inherits =
        classes.hierarchy(user.name).stream().anyMatch(type -> type.name.equals(use.owner()));
    if (!has(access, ACC_PUBLIC)
        && !(has(access, ACC_PROTECTED) && inherits)
        && !packageOf(user.name).equals(packageOf(use.owner()))) {
      problems.add(use.member() + " is not accessible");
    }
  }

  private void checkLambda(ClassNode user, InvokeDynamicInsnNode lambda) {
    if (lambda.bsmArgs[1] instanceof Handle body && body.getTag() >= H_INVOKEVIRTUAL) {
      boolean isStatic = body.getTag() == H_INVOKESTATIC;
      checkCall(
          user,
          new Use(body.getOwner(), body.getName(), body.getDesc(), isStatic),
          body.isInterface());
    }
    String type = Type.getReturnType(lambda.desc).getInternalName();
    if (!isChecked.test(type)) {
      return;
    }
    String implemented = lambda.name + ((Type) lambda.bsmArgs[0]).getDescriptor();
    List<ClassNode> hierarchy = classes.hierarchy(type);
    List<String> open =
        hierarchy.stream()
            .flatMap(parent -> parent.methods.stream())
            .filter(method -> has(method.access, ACC_ABSTRACT))
            .filter(method -> hierarchy.stream().noneMatch(t -> Linkage.implementsIt(t, method)))
            .map(method -> method.name + method.desc)
            .distinct()
            .toList();
    if (!open.equals(List.of(implemented))) {
      problems.add("a lambda implements " + implemented + " but " + type + " asks for " + open);
    }
  }

  private static String packageOf(String internalName) {
    return internalName.substring(0, internalName.lastIndexOf('/') + 1);
  }
}
