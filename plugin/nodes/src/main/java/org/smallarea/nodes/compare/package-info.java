/** The node that says which areas lie above a value, and how they rank. */
package org.smallarea.nodes.compare;
