/** The node that adjusts estimates to meet a published figure. */
package org.smallarea.nodes.benchmark;
