/** The test workflows' definitions and expected outputs: all of the runner that needs no KNIME. */
package org.smallarea.testworkflows;
