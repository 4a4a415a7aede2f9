/**
 * What every estimator shares: the design matrix and the context of a run.
 *
 * <p>Estimators take primitive arrays, which they neither change nor keep, and return immutable
 * results. Areas are numbered from 0. An undefined result is NaN. A broken precondition throws
 * {@link java.lang.IllegalArgumentException}.
 */
package org.smallarea.math;
