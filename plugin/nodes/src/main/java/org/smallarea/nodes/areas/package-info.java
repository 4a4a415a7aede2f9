/** The one path from a model to its areas: coding, geography, and the scan of the population. */
package org.smallarea.nodes.areas;
