/** Intervals for direct estimates that rest on few sampling units. */
package org.smallarea.math.direct.interval;
