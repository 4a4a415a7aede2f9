/** The Hierarchical GLM node. */
package org.smallarea.nodes.hglm;
