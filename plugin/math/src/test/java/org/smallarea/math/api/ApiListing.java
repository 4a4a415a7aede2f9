package org.smallarea.math.api;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An API as lines of text, each a fact that a caller's source or binary may rely on. A compatible
 * change only adds lines. japicmp needs the released jar, which a clone does not have, and SigTest
 * passes over classes with type annotations.
 */
final class ApiListing {
  private ApiListing() {}

  /** The facts of the packages that {@code bnd} exports as API, as found in {@code classes}. */
  static SortedSet<String> ofBundle(Path bnd, Path classes)
      throws IOException, ClassNotFoundException {
    Properties instructions = new Properties();
    try (Reader reader = Files.newBufferedReader(bnd)) {
      instructions.load(reader);
    }
    SortedSet<String> facts = new TreeSet<>();
    for (String name : instructions.getProperty("api").split(",\\s*", -1)) {
      try (var files =
          Files.newDirectoryStream(classes.resolve(name.replace('.', '/')), "*.class")) {
        for (Path file : files) {
          String type = name + "." + file.getFileName().toString().replace(".class", "");
          facts.addAll(of(Class.forName(type, false, ApiListing.class.getClassLoader())));
        }
      }
    }
    return facts;
  }

  /** The facts of one type: none if callers cannot name it. */
  static List<String> of(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add(kind(type) + parameters(type.getTypeParameters()));
    if (isOpen(type)) {
      facts.add("subtypes implement " + abstractMethods(type));
    }
    if (type.isRecord()) {
      // Swapping two components of one type leaves the constructor's signature as it was.
      RecordComponent[] components = type.getRecordComponents();
      for (int i = 0; i < components.length; i++) {
        facts.add("component " + i + " " + components[i].getName());
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(modifiers(constructor) + "new" + signature(constructor));
      }
    }
    addInherited(type, type, facts);
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact)
        .map(line -> line.replace("org.smallarea.math.", "").replace("java.lang.", ""))
        .toList();
  }

  /** A member may move up to a supertype, so it is listed for each type that has it. */
  private static void addInherited(Class<?> type, Class<?> owner, List<String> facts) {
    if (owner != type && isVisible(owner)) {
      facts.add("is a " + owner.getName());
    }
    if (!owner.getName().startsWith("org.smallarea.")) {
      return;
    }
    for (Method method : owner.getDeclaredMethods()) {
      if (isVisible(method) && !isObjectMethod(method)) {
        String name = method.getName() + signature(method);
        facts.add(modifiers(method) + method.getGenericReturnType().getTypeName() + " " + name);
        if (isOpen(type) && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
          facts.add("subtypes may override " + name);
        }
      }
    }
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field)) {
        facts.add(describe(field));
      }
    }
    Stream.concat(Stream.ofNullable(owner.getSuperclass()), Stream.of(owner.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> addInherited(type, parent, facts));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum()) {
      return "enum";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  /** Whether a caller can write a subtype. */
  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(ApiListing::isVisible));
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(method -> method.getName() + signature(method))
        .distinct()
        .sorted()
        .toList();
  }

  private static String describe(Field field) {
    String fact = modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
    if (!Modifier.isFinal(field.getModifiers())) {
      return fact + ", writable";
    }
    boolean compiledIntoCallers =
        Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    try {
      return compiledIntoCallers && field.trySetAccessible()
          ? fact + " = " + field.get(null)
          : fact;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field.toString(), e);
    }
  }

  private static String signature(Executable member) {
    List<Class<?>> checked =
        Stream.of(member.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .toList();
    return parameters(member.getTypeParameters())
        + "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? " as varargs)" : ")")
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String parameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }

  private static String modifiers(Member member) {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    return Modifier.toString(member.getModifiers() & shown) + " ";
  }

  private static boolean isObjectMethod(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            inherited ->
                inherited.getName().equals(method.getName())
                    && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
