/** The outlines of areas: reading them, finding which touch, and laying them out for a map. */
package org.smallarea.math.geometry;
