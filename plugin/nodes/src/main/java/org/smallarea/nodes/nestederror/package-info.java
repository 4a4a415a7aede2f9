/** The nested error node. */
package org.smallarea.nodes.nestederror;
