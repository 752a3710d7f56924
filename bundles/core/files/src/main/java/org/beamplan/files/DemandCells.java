package org.beamplan.files;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.TerminalDemand;

/** What is asked for at one time: figures in Mbit/s, each with the index of its owner. */
public final class DemandCells {
  private int[] owners = new int[4];
  private double[] mbps = new double[4];
  private int size;

  /** Adds a figure. */
  public void add(int owner, double value) {
    if (size == owners.length) {
      owners = Arrays.copyOf(owners, size + size / 2);
      mbps = Arrays.copyOf(mbps, owners.length);
    }
    owners[size] = owner;
    mbps[size++] = value;
  }

  int size() {
    return size;
  }

  int owner(int index) {
    return owners[index];
  }

  IntStream owners() {
    return Arrays.stream(owners, 0, size);
  }

  double mbps(int index) {
    return mbps[index];
  }

  void setOwner(int index, int owner) {
    owners[index] = owner;
  }

  /** Sorts by owner, so that the order of the rows cannot change a sum's last digit. */
  public TerminalDemand sorted() {
    long[] order = new long[size];
    Arrays.setAll(order, i -> (long) owners[i] << Integer.SIZE | i);
    Arrays.sort(order);
    return TerminalDemand.of(size, i -> owners[(int) order[i]], i -> mbps[(int) order[i]]);
  }
}
