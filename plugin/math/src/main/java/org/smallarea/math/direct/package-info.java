/** Design-based estimates of each area's mean and total from its own sample. */
package org.smallarea.math.direct;
