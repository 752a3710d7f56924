package org.beamplan.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a Markdown table, row by row as the figures come in. */
final class MarkdownTable {
  MarkdownTable(String title, String... columns) {
    System.out.printf("%n## %s%n%n", title);
    row((Object[]) columns);
    System.out.println("|" + "---|".repeat(columns.length));
  }

  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
