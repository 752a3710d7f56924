package org.beamplan.engine.internal.incremental;

/**
 * Small whole numbers in the order of their arrival, cleared in time proportional to their count.
 */
final class IndexSet {
  private final int[] members;
  private final boolean[] present;
  private int size;

  IndexSet(int bound) {
    members = new int[bound];
    present = new boolean[bound];
  }

  void add(int index) {
    if (!present[index]) {
      present[index] = true;
      members[size++] = index;
    }
  }

  boolean contains(int index) {
    return present[index];
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  void clear() {
    for (int position = 0; position < size; position++) {
      present[members[position]] = false;
    }
    size = 0;
  }
}
