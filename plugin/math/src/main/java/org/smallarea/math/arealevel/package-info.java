/**
 * Models of direct estimates with known sampling variances: their design, transformations and
 * smoothed variances, and the Fay-Herriot model itself. Not API; {@code eblup} has the public
 * forms.
 */
package org.smallarea.math.arealevel;
