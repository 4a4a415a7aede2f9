/** The rules for a table's cells: missing values, labels, responses and allowed numbers. */
package org.smallarea.nodes.input;
