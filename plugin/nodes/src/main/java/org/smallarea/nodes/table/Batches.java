package org.smallarea.nodes.table;

/**
 * A table that need not fit in memory. Its rows arrive in order, a batch at a time, and it can be
 * read more than once. No result may depend on where the batches are cut.
 */
public interface Batches {
  /** A good size for a batch: small beside any heap, and large beside the work of starting one. */
  int ROWS = 1 << 14;

  /** Takes each batch in turn. */
  interface Receiver {
    /**
     * Takes the next rows, which it may keep. Every batch has the same columns, but the codes of a
     * text column hold within one batch only.
     *
     * @param done about what share of the table has been read, with this batch
     */
    void accept(Table batch, double done);
  }

  /** Hands over every batch on the caller's thread. A table without rows has one empty batch. */
  void forEach(Receiver receiver);
}
