package org.smallarea.nodes.spec;

/** A column that a node reads from a port, and whether the port must have it. */
public record ColumnUse(String name, ColumnKind kind, boolean required) {}
