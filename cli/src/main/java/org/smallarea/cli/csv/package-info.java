/** Reads CSV files as people save them, and writes them in one plain form. */
package org.smallarea.cli.csv;
