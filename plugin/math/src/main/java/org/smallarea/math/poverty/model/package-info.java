/** The nested-error model of a transformed income, and its fit to a sample. */
package org.smallarea.math.poverty.model;
