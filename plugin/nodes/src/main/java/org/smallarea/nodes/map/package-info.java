/** The node that puts estimates on a map. */
package org.smallarea.nodes.map;
