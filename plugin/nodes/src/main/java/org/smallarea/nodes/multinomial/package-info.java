/** The nodes for counts in ordered categories: the estimator, and the test of its order. */
package org.smallarea.nodes.multinomial;
