/** Runs a node for a host, and holds what it gives to what it declared. */
package org.smallarea.nodes.run;
