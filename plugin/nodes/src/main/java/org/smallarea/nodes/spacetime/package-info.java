/** The Spatial and Temporal Estimator node. */
package org.smallarea.nodes.spacetime;
