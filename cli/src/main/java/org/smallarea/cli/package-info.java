/** The command line: every node on CSV files, with flags and help made from its declaration. */
package org.smallarea.cli;
