/** The node that checks estimates against direct estimates or true values. */
package org.smallarea.nodes.evaluate;
