/** What can be estimated from a domain's own rows, each with its linearised values. */
package org.smallarea.math.direct.statistic;
