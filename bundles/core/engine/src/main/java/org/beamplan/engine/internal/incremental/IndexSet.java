package org.beamplan.engine.internal.incremental;

/**
 * Small whole numbers in the order of their arrival, cleared in time proportional to their count.
 */
final class IndexSet {
  private final int[] members;

  /** By index, 1 if it is a member. */
  private final byte[] present;

  private int size;

  IndexSet(int bound) {
    members = new int[bound + 1];
    present = new byte[bound];
  }

  void add(int index) {
    addIf(index, 1);
  }

  /** Adds the index if the flag is 1, and not if it is 0. It has no branch to mispredict. */
  void addIf(int index, int flag) {
    members[size] = index;
    size += flag & ~present[index];
    present[index] |= (byte) flag;
  }

  boolean contains(int index) {
    return present[index] != 0;
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  void clear() {
    for (int position = 0; position < size; position++) {
      present[members[position]] = 0;
    }
    size = 0;
  }
}
