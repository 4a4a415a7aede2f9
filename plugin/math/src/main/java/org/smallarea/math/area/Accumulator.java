package org.smallarea.math.area;

/** How a model adds up a population that it sees a batch at a time, in the table's order. */
public interface Accumulator {
  void add(CellBatch batch);
}
