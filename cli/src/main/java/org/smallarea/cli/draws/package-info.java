/** Reads the files that samplers write, one or several, as one table of draws. */
package org.smallarea.cli.draws;
