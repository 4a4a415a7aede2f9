/** Dense matrix kernels that run on several threads and can be cancelled. */
package org.smallarea.math.numerics.dense;
