package org.smallarea.nodes.spec;

/** An SVG picture that a node gives after its tables, for reports that cannot hold a view. */
public record ImagePort(String name, String title, String description) {}
