package org.smallarea.workflows;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable, ordered tree of typed values: the form in which KNIME stores everything. */
public final class SettingsTree {
  /** The tree with nothing in it, from which all others are built. */
  public static final SettingsTree EMPTY = new SettingsTree(Map.of());

  /** What a key holds. */
  sealed interface Entry {}

  /** A single value, with KNIME's name for its type. */
  record Leaf(String type, @Nullable String text) implements Entry {}

  /** A nested tree. */
  record Branch(SettingsTree settings) implements Entry {}

  private final Map<String, Entry> entries;

  private SettingsTree(Map<String, Entry> entries) {
    this.entries = Collections.unmodifiableMap(entries);
  }

  /** A copy with the key set. A key that is already there keeps its place. */
  public SettingsTree with(String key, String value) {
    return withEntry(key, new Leaf("xstring", value));
  }

  public SettingsTree with(String key, char value) {
    return withEntry(key, new Leaf("xchar", Character.toString(value)));
  }

  public SettingsTree with(String key, int value) {
    return withEntry(key, new Leaf("xint", Integer.toString(value)));
  }

  public SettingsTree with(String key, long value) {
    return withEntry(key, new Leaf("xlong", Long.toString(value)));
  }

  public SettingsTree with(String key, double value) {
    return withEntry(key, new Leaf("xdouble", Double.toString(value)));
  }

  public SettingsTree with(String key, boolean value) {
    return withEntry(key, new Leaf("xboolean", Boolean.toString(value)));
  }

  public SettingsTree with(String key, SettingsTree value) {
    return withEntry(key, new Branch(value));
  }

  /** A copy in which the key holds KNIME's null string. */
  public SettingsTree withNull(String key) {
    return withEntry(key, new Leaf("xstring", null));
  }

  /** A copy in which the key holds an array of strings. */
  public SettingsTree withStrings(String key, List<String> values) {
    return withArray(key, "xstring", values);
  }

  /** A copy in which the key holds an array of integers. */
  public SettingsTree withIntegers(String key, List<Integer> values) {
    return withArray(key, "xint", values);
  }

  /** A copy that also has the other tree's keys, which win where both have one. */
  public SettingsTree withAll(SettingsTree other) {
    Map<String, Entry> copy = new LinkedHashMap<>(entries);
    copy.putAll(other.entries);
    return new SettingsTree(copy);
  }

  /** A copy without the key, which must be there. */
  public SettingsTree without(String key) {
    Map<String, Entry> copy = new LinkedHashMap<>(entries);
    if (copy.remove(key) == null) {
      throw new IllegalArgumentException("No setting \"" + key + "\" among " + entries.keySet());
    }
    return new SettingsTree(copy);
  }

  /** The single value at the path of keys, as KNIME writes it. */
  public Optional<String> text(String... path) {
    SettingsTree parent = this;
    for (int i = 0; i < path.length - 1; i++) {
      parent = parent.branch(path[i]);
    }
    return parent.entries.get(path[path.length - 1]) instanceof Leaf leaf
        ? Optional.ofNullable(leaf.text())
        : Optional.empty();
  }

  /** Whether there is a setting at the path of keys. */
  boolean contains(List<String> path) {
    String key = path.get(0);
    return path.size() == 1
        ? entries.containsKey(key)
        : branch(key).contains(path.subList(1, path.size()));
  }

  /** A copy with the value at the path of keys, and with any branches that lead there. */
  SettingsTree withAt(List<String> path, SettingsTree value) {
    String key = path.get(0);
    return with(
        key, path.size() == 1 ? value : branch(key).withAt(path.subList(1, path.size()), value));
  }

  Map<String, Entry> entries() {
    return entries;
  }

  /** A copy with just these keys, in this order. */
  SettingsTree only(String... keys) {
    Map<String, Entry> copy = new LinkedHashMap<>();
    for (String key : keys) {
      copy.put(key, Objects.requireNonNull(entries.get(key), key));
    }
    return new SettingsTree(copy);
  }

  /** The nested tree under the key; empty if there is none. */
  SettingsTree branch(String key) {
    return entries.get(key) instanceof Branch branch ? branch.settings() : EMPTY;
  }

  private SettingsTree withArray(String key, String type, List<?> values) {
    Map<String, Entry> array = new LinkedHashMap<>();
    array.put("array-size", new Leaf("xint", Integer.toString(values.size())));
    for (int i = 0; i < values.size(); i++) {
      array.put(Integer.toString(i), new Leaf(type, values.get(i).toString()));
    }
    return with(key, new SettingsTree(array));
  }

  private SettingsTree withEntry(String key, Entry entry) {
    Map<String, Entry> copy = new LinkedHashMap<>(entries);
    copy.put(key, entry);
    return new SettingsTree(copy);
  }
}
