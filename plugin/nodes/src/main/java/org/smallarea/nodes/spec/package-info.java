/**
 * A node's one declaration: its ports, options and output columns. The KNIME dialog, the command's
 * flags and the reference page are all made from it.
 */
package org.smallarea.nodes.spec;
