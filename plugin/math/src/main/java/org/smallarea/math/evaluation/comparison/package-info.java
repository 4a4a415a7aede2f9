/** What can be said of areas from their intervals: which lie above a value, and how they rank. */
package org.smallarea.math.evaluation.comparison;
