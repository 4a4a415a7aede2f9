/** What the exact and the low-rank path both offer to a fit. */
package org.smallarea.math.gp.posterior;
