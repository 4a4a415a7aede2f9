/**
 * Cholesky factors of sparse matrices, with a fill-reducing order and the inverse's diagonal.
 * EJML's sparse factorisation has neither, and cannot be cancelled.
 */
package org.smallarea.math.numerics.sparse;
