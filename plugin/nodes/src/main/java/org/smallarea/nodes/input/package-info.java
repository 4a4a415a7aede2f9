/** The rules for input that all nodes share, from their common options to matching two tables. */
package org.smallarea.nodes.input;
