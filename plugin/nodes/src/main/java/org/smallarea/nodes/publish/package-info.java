/** The node that rounds, flags and suppresses estimates for publication. */
package org.smallarea.nodes.publish;
