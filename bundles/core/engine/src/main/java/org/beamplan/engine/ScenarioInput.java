package org.beamplan.engine;

import java.util.List;
import org.beamplan.api.scenario.Scenario;

/**
 * A scenario as read, before any plug-in is asked.
 *
 * @param place the scenario's file, as errors name it
 * @param settings the plug-in choices and options, from the file and from the command
 * @param command the words after {@code beamplan}, for the results
 */
public record ScenarioInput(
    Scenario scenario,
    String place,
    List<OptionSetting> settings,
    RecordedInputs inputs,
    List<String> command) {}
