package org.beamplan.optimizer.fast.internal;

/** The few TWTAs of the move under way. */
final class MovedTwtas {
  /** A move of more TWTAs is costly to score, and is hardly ever accepted. */
  static final int MOST = 4;

  private final int[] twtas = new int[MOST];
  private int size;

  /** Begins a new move at this TWTA. */
  void begin(int twta) {
    twtas[0] = twta;
    size = 1;
  }

  void add(int twta) {
    twtas[size++] = twta;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return twtas[index];
  }

  int last() {
    return twtas[size - 1];
  }

  boolean contains(int twta) {
    for (int index = 0; index < size; index++) {
      if (twtas[index] == twta) {
        return true;
      }
    }
    return false;
  }
}
