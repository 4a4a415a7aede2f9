package org.smallarea.benchmarks.harness;

/** Measurements that share one JVM. */
public interface Suite {
  /** The word that selects it on the command line. */
  String name();

  String description();

  void run(Bench bench);

  /** Its JVM's heap limit. */
  default int heapMegabytes() {
    return 1024;
  }

  /** False for a long study of accuracy, which runs only when it is named. */
  default boolean runsByDefault() {
    return true;
  }
}
