/** Immutable tables held by column in primitive arrays: what hosts and nodes hand each other. */
package org.smallarea.nodes.table;
