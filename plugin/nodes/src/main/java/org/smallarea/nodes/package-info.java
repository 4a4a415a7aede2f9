/** The catalogue of nodes. The packages below hold their shared parts, and a method each. */
package org.smallarea.nodes;
