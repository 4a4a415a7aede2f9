/** The node that applies a saved model to a population. */
package org.smallarea.nodes.predict;
