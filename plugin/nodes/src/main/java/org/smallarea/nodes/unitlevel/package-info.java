/** What the Hierarchical GLM and the nested error node share: their input, and the method bayes. */
package org.smallarea.nodes.unitlevel;
