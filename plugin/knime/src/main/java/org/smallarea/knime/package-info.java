/**
 * Runs the declared nodes in KNIME. The build adds the package {@code nodes}, with a factory and a
 * parameter class for each.
 */
package org.smallarea.knime;
