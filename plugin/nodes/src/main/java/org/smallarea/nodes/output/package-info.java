/** The tables and charts that all estimators share. */
package org.smallarea.nodes.output;
