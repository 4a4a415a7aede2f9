/** Turns codes for missing values into missing cells, before any node sees a table. */
package org.smallarea.nodes.missing;
