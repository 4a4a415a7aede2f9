/** The mixture estimator of domain means, and the node that studies its efficiency. */
package org.smallarea.nodes.mixture;
