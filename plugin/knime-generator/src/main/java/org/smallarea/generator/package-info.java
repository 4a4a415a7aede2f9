/**
 * Writes KNIME's view of the node declarations at build time. KNIME makes a dialog only from an
 * annotated class, and finds a node only by a factory class named in {@code plugin.xml}.
 */
package org.smallarea.generator;
