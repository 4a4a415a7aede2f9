/** Reads an estimator's {@code estimates} table, for every node that takes one. */
package org.smallarea.nodes.estimates;
