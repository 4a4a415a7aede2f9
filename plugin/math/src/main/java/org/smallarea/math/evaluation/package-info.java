/** Checks of area estimates: against the survey's own estimates, or against known true values. */
package org.smallarea.math.evaluation;
