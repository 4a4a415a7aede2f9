/** Converts between KNIME's tables and the nodes' own. */
package org.smallarea.knime.table;
