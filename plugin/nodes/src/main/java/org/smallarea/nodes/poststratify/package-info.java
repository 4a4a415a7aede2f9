/** The node that turns any model's predictions into area estimates. */
package org.smallarea.nodes.poststratify;
