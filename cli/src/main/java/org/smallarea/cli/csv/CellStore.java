package org.smallarea.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** Where a file's parsed columns are kept: in memory, or in a temporary file if they are large. */
interface CellStore extends AutoCloseable {
  /** One column's values, of which {@code A} is an array. */
  interface Values<A> {
    void put(int at, A values, int count);

    /** The caller may change the array. Values in memory can be taken only once. */
    A take(int from, int count);
  }

  Values<double[]> numbers();

  Values<int[]> codes();

  @Override
  default void close() {}

  /** Arrays that are handed over whole, so that a table is never held twice. */
  record InMemory(int capacity) implements CellStore {
    @Override
    public Values<double[]> numbers() {
      return new Values<>() {
        private double[] all = new double[capacity];

        @Override
        public void put(int at, double[] values, int count) {
          System.arraycopy(values, 0, all, at, count);
        }

        @Override
        public double[] take(int from, int count) {
          double[] taken = count == capacity ? all : Arrays.copyOfRange(all, from, from + count);
          all = new double[0];
          return taken;
        }
      };
    }

    @Override
    public Values<int[]> codes() {
      return new Values<>() {
        private int[] all = new int[capacity];

        @Override
        public void put(int at, int[] values, int count) {
          System.arraycopy(values, 0, all, at, count);
        }

        @Override
        public int[] take(int from, int count) {
          int[] taken = count == capacity ? all : Arrays.copyOfRange(all, from, from + count);
          all = new int[0];
          return taken;
        }
      };
    }
  }

  /** One column after another in a file that disappears when it is closed. */
  final class OnDisk implements CellStore {
    private final int capacity;
    private final FileChannel file;
    private long end;

    OnDisk(int capacity) {
      this.capacity = capacity;
      try {
        this.file =
            FileChannel.open(
                Files.createTempFile("smallarea", ".columns"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      } catch (IOException e) {
        throw failure(e);
      }
    }

    @Override
    public Values<double[]> numbers() {
      long start = reserve(Double.BYTES);
      return new Values<>() {
        @Override
        public void put(int at, double[] values, int count) {
          ByteBuffer bytes = buffer(count * Double.BYTES);
          bytes.asDoubleBuffer().put(values, 0, count);
          write(bytes, start + (long) at * Double.BYTES);
        }

        @Override
        public double[] take(int from, int count) {
          double[] values = new double[count];
          read(start + (long) from * Double.BYTES, count * Double.BYTES)
              .asDoubleBuffer()
              .get(values);
          return values;
        }
      };
    }

    @Override
    public Values<int[]> codes() {
      long start = reserve(Integer.BYTES);
      return new Values<>() {
        @Override
        public void put(int at, int[] values, int count) {
          ByteBuffer bytes = buffer(count * Integer.BYTES);
          bytes.asIntBuffer().put(values, 0, count);
          write(bytes, start + (long) at * Integer.BYTES);
        }

        @Override
        public int[] take(int from, int count) {
          int[] values = new int[count];
          read(start + (long) from * Integer.BYTES, count * Integer.BYTES)
              .asIntBuffer()
              .get(values);
          return values;
        }
      };
    }

    private long reserve(int bytesPerValue) {
      long start = end;
      end += (long) bytesPerValue * capacity;
      return start;
    }

    private static ByteBuffer buffer(int bytes) {
      return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    private void write(ByteBuffer bytes, long position) {
      try {
        while (bytes.hasRemaining()) {
          file.write(bytes, position + bytes.position());
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }

    private ByteBuffer read(long position, int length) {
      ByteBuffer bytes = buffer(length);
      try {
        while (bytes.hasRemaining()) {
          if (file.read(bytes, position + bytes.position()) < 0) {
            throw new IOException("it is shorter than what was written");
          }
        }
      } catch (IOException e) {
        throw failure(e);
      }
      return bytes.flip();
    }

    @Override
    public void close() {
      try {
        file.close();
      } catch (IOException e) {
        throw failure(e);
      }
    }

    private static UncheckedIOException failure(IOException cause) {
      return new UncheckedIOException(
          "A large table could not be kept in a temporary file. Name a folder with more room in"
              + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
          cause);
    }
  }
}
