/**
 * What the nodes that model direct estimates share. A <i>domain</i> is what one direct estimate is
 * of: an area, or an area in one period.
 */
package org.smallarea.nodes.arealevel;
