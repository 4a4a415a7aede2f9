package org.smallarea.math.multinomial.posterior;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.smallarea.math.multinomial.cone.Cone;
import org.smallarea.math.multinomial.cone.Precision;

/**
 * What defines a {@link Density}.
 *
 * @param cone the order that μ and the areas keep to, if any
 * @param coordinatesAt the coordinates of μ at a given log τ
 * @param precision of the order's integrals
 */
record Model(
    CountTable table,
    Optional<Cone> cone,
    DoubleFunction<Coordinates> coordinatesAt,
    Precision precision) {
  Model inFull() {
    return new Model(table, cone, coordinatesAt, Precision.FULL);
  }
}
