/** Puts node declarations into words, for the command's help and the pages in docs/nodes. */
package org.smallarea.cli.reference;
