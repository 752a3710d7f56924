package org.beamplan.frameworktests;

/** The source of a dropped command with one option of each type. */
final class SampleCommand {
  private SampleCommand() {}

  /** A command with these statements as its work. They can use {@code call}. */
  static String source(String id, String statements) {
    return """
        @Component public class TheCommand implements Command {
          static final Option<Integer> TOP = Option.integer("top", "100%% of ${rows}").atLeast(1).byDefault(3);
          static final Option<Boolean> LOUD = Option.flag("loud", "Shouts").byDefault(false);
          static final Option<String> SORT = Option.choice("sort", "Order", "up", "down").optional();
          static final Option<java.nio.file.Path> TABLE = Option.path("table", "A file").optional();
          public String id() { return "%s"; }
          public String description() { return "Made 100%% by a test"; }
          public List<String> parameters() { return List.of("SCENARIO", "[SLOT...]"); }
          public List<Option<?>> options() { return List.of(TOP, LOUD, SORT, TABLE); }
          public int run(CommandCall call) throws java.io.IOException { %s }
        }"""
        .formatted(id, statements);
  }

  static TestJar jar(String id, String statements) {
    return new TestJar("test." + id).source(source(id, statements));
  }

  /** A command that prints the value of a Java expression. */
  static TestJar printing(String id, String expression) {
    return jar(id, "call.out().println(" + expression + "); return 0;");
  }
}
