/** The two Gaussian process nodes: for one yes/no question, and for a trait behind several. */
package org.smallarea.nodes.gp;
