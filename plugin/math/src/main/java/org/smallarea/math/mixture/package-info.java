/**
 * Domain and population means when the domain is known only in the sample, from a normal mixture of
 * auxiliaries that are known for every unit.
 *
 * <p>After J. L. Wywiał, "On the maximum likelihood estimation of population and domain means",
 * Journal of Statistical Theory and Practice 17:40 (2023). Start at {@link
 * org.smallarea.math.mixture.MixtureFit} or {@link org.smallarea.math.mixture.EfficiencyStudy}.
 */
package org.smallarea.math.mixture;
