/**
 * The application that runs the test workflows inside KNIME. {@code test-workflows/run} compiles it
 * against the installation that it is given.
 */
package org.smallarea.testworkflows.knime;
