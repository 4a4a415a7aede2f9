/** Array routines that the methods and the nodes share. Not part of the Java API. */
package org.smallarea.math.numerics;
