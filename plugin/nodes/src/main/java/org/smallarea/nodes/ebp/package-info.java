/** The Empirical Best Predictor: poverty and inequality from a survey and a census. */
package org.smallarea.nodes.ebp;
