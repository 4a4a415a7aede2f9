/** Survey weights and clusters in the unit-level models: their options, checks and outputs. */
package org.smallarea.nodes.survey;
