/** The node for design-based estimates from each area's own rows. */
package org.smallarea.nodes.direct;
