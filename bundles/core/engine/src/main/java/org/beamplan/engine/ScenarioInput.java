package org.beamplan.engine;

import java.util.List;
import org.beamplan.api.scenario.Scenario;

/**
 * A scenario as read, before any plug-in is asked.
 *
 * @param place the scenario's file, as errors name it
 * @param settings the plug-in choices and options, from the file and from the caller
 */
public record ScenarioInput(
    Scenario scenario,
    String place,
    List<OptionSetting> settings,
    RecordedInputs inputs,
    Caller caller) {
  /** The same settings with another scenario. */
  public ScenarioInput with(Scenario other) {
    return new ScenarioInput(other, place, settings, inputs, caller);
  }

  /** The same scenario with other settings. */
  public ScenarioInput withSettings(List<OptionSetting> others) {
    return new ScenarioInput(scenario, place, others, inputs, caller);
  }
}
