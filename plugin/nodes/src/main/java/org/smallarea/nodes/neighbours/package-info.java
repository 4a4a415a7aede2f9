/** The node that finds which areas are neighbours. */
package org.smallarea.nodes.neighbours;
