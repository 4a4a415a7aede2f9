/** The Fay-Herriot node. */
package org.smallarea.nodes.fayherriot;
