/** The nodes that take any estimator's {@code estimates}: benchmarking and evaluation. */
package org.smallarea.nodes.finishing;
