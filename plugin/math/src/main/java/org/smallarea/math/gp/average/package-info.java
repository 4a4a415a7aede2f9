/** Post-stratification: functions of the latent value, averaged over groups of cells. */
package org.smallarea.math.gp.average;
