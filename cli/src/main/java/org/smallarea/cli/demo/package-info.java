/** The example analyses that {@code smallarea demo} runs on the bundled data. */
package org.smallarea.cli.demo;
