package org.crosswind.bench;

import java.lang.management.ManagementFactory;

/** The calling thread's CPU time, in nanoseconds. It leaves out the collector and other threads. */
final class Cpu {
  private Cpu() {}

  static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  static long of(Runnable work) {
    long start = now();
    work.run();
    return now() - start;
  }
}
