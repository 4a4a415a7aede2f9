/** The {@code model} table, which carries a fit from an estimator to the node {@code predict}. */
package org.smallarea.nodes.savedmodel;
