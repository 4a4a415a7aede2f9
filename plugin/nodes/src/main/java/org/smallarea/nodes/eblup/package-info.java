/** The two linear mixed model nodes: Fay-Herriot on areas, and the nested error model on units. */
package org.smallarea.nodes.eblup;
