/** Reads a table of areas' outlines, for the nodes that find neighbours and draw maps. */
package org.smallarea.nodes.boundaries;
