/** The nodes that check whether a sampler's draws have converged. */
package org.smallarea.nodes.diagnostics;
