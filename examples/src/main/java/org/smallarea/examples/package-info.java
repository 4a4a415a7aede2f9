/** The templates: KNIME workflows to import, run and adapt. */
package org.smallarea.examples;
