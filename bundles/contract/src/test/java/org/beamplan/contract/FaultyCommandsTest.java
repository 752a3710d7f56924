package org.beamplan.contract;

import static org.beamplan.contract.FaultyContracts.assertFails;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToIntFunction;
import org.beamplan.api.Option;
import org.beamplan.run.Command;
import org.beamplan.run.CommandCall;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** A sound command passes, and each check fails for the fault that it is there to find. */
class FaultyCommandsTest {
  private record Sample(
      List<String> parameters, List<Option<?>> options, ToIntFunction<CommandCall> body)
      implements Command, SamplePlugins.Sample {
    @Override
    public int run(CommandCall call) {
      return body.applyAsInt(call);
    }
  }

  @Nested
  class OfASoundCommand extends CommandContract {
    private final Option<Integer> top = Option.integer("top", "How many").byDefault(3);

    @Override
    protected Command plugin() {
      return new Sample(
          List.of("SCENARIO", "[SLOT...]"),
          List.of(top),
          call -> print(call, "[" + call.settings().get(top) + "]"));
    }

    @Override
    protected List<String> arguments() {
      return List.of("tiny", "a", "b");
    }
  }

  @Test
  void declarations() {
    assertFails(taking("A...", "B")::declaresItsParametersSoundly, "B after A...");
    assertFails(taking("[A]", "B")::declaresItsParametersSoundly, "B after [A]");
    assertFails(taking("A")::declaresItsParametersSoundly, "arguments()");
    List<Option<?>> json = List.of(Option.flag("json", "As JSON").byDefault(false));
    assertFails(of(new Sample(List.of(), json, call -> 0))::declaresItsParametersSoundly, "'json'");
  }

  @Test
  void output() {
    assertFails(doing(call -> 3)::printsOnlyThroughTheCall, "the status");
    assertFails(
        doing(
                call -> {
                  System.out.println("stray");
                  return 0;
                })
            ::printsOnlyThroughTheCall,
        "call.out()");
    assertFails(doing(call -> print(call, "SGM 0.9"))::printsOneDocumentWhenAskedForJson, "JSON");
  }

  @Test
  void skipsATestThatNeedsAMissingInstallation() {
    assertThrows(
        TestAbortedException.class,
        doing(call -> call.beamplan().plugins("kpi").size())::printsOnlyThroughTheCall);
  }

  @Test
  void tellsJsonFromOtherText() {
    for (String json :
        List.of("{}", "-1.5e3\n", "{\"a\\\"[\": [1, {\"b\": null}, \"\\u00e9\"],\n \"c\": true}")) {
      assertTrue(JsonSyntax.isOneDocument(json), json);
    }
    for (String text :
        List.of("", "{} {}", "[1,]", "[1 2]", "{1: 2}", "{\"a\": NaN}", "0,5", "01", "\"a", "[}")) {
      assertFalse(JsonSyntax.isOneDocument(text), text);
    }
  }

  private static int print(CommandCall call, String text) {
    call.out().println(text);
    return 0;
  }

  private static CommandContract taking(String... parameters) {
    return of(new Sample(List.of(parameters), List.of(), call -> 0));
  }

  private static CommandContract doing(ToIntFunction<CommandCall> body) {
    return of(new Sample(List.of(), List.of(), body));
  }

  private static CommandContract of(Command command) {
    return new CommandContract() {
      @Override
      protected Command plugin() {
        return command;
      }
    };
  }
}
