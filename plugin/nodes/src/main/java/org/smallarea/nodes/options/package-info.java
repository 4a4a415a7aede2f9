/** The ports and options that mean the same in every node that has them. */
package org.smallarea.nodes.options;
