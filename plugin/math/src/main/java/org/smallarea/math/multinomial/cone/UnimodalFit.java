package org.smallarea.math.multinomial.cone;

/**
 * The least-squares fit b in the cone to shapes a, by pooling adjacent violators. It is where the
 * gammas lie once they are held to the order. With t the log gammas, Σ a·t = Σ b·t − Σ λ·gap, where
 * a cell's gap is its inner neighbour's t less its own and λ ≥ 0 is its pull.
 */
final class UnimodalFit {
  private final Cone cone;
  private final double[] level;
  private final double[] pull;
  private final boolean[] tied;
  // Each arm keeps a stack of blocks, which starts at the arm's first position in inward order.
  private final double[] blockSum;
  private final int[] blockSize;

  UnimodalFit(Cone cone) {
    this.cone = cone;
    level = new double[cone.cells()];
    pull = new double[cone.cells()];
    tied = new boolean[cone.cells()];
    blockSum = new double[cone.cells()];
    blockSize = new int[cone.cells()];
  }

  /** The mean shape of the cell's block. */
  double level(int cell) {
    return level[cell];
  }

  /** λ: how hard the cell presses on its inner neighbour; 0 unless they are tied. */
  double pull(int cell) {
    return pull[cell];
  }

  /** Whether the cell shares a block with its inner neighbour. */
  boolean tied(int cell) {
    return tied[cell];
  }

  void fit(double[] shapes) {
    int mode = cone.mode();
    int last = cone.cells() - 1;
    int left = pool(shapes, 0, mode);
    int right = pool(shapes, mode, last);
    double sum = shapes[mode];
    int size = 1;
    while (true) {
      double leftMean = left > 0 ? mean(left - 1) : 0;
      double rightMean = right > mode ? mean(right - 1) : 0;
      if (Math.max(leftMean, rightMean) < sum / size) {
        break;
      }
      int block = leftMean > rightMean ? --left : --right;
      sum += blockSum[block];
      size += blockSize[block];
    }
    level[mode] = sum / size;
    spread(shapes, 0, mode, left);
    spread(shapes, mode, last, right);
  }

  /** Pools the arm at positions [from, to), and returns the end of its stack. */
  private int pool(double[] shapes, int from, int to) {
    int top = from;
    for (int position = from; position < to; position++) {
      blockSum[top] = shapes[cone.inwards(position)];
      blockSize[top] = 1;
      for (; top > from && mean(top - 1) >= mean(top); top--) {
        blockSum[top - 1] += blockSum[top];
        blockSize[top - 1] += blockSize[top];
      }
      top++;
    }
    return top;
  }

  /** Gives an arm's cells their blocks' values. Those past its stack are in the mode's block. */
  private void spread(double[] shapes, int from, int to, int stackEnd) {
    int position = from;
    for (int block = from; position < to; block++) {
      boolean own = block < stackEnd;
      double mean = own ? mean(block) : level[cone.mode()];
      int end = own ? position + blockSize[block] : to;
      double excess = 0;
      for (; position < end; position++) {
        int cell = cone.inwards(position);
        excess += shapes[cell] - mean;
        level[cell] = mean;
        tied[cell] = !own || position < end - 1;
        pull[cell] = tied[cell] ? Math.max(0, excess) : 0;
      }
    }
  }

  private double mean(int block) {
    return blockSum[block] / blockSize[block];
  }
}
