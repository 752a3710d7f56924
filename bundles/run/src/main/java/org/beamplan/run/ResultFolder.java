package org.beamplan.run;

import java.io.UncheckedIOException;
import java.util.List;
import org.beamplan.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A folder that holds the files of one run. Until it is closed, no other command or program can
 * reserve it. Saving removes the files of the run before, but never a file that the user made or
 * changed, nor an input. A failure such as a full disk is an {@link UncheckedIOException}.
 *
 * @since 1.1
 */
@ProviderType
public interface ResultFolder extends AutoCloseable {
  /** What a folder can be asked to hold. */
  enum Content {
    RESULT,
    COMPARISON,
    SCHEDULE,
    DESIGN,
    FLIGHT,
    SELLABLE
  }

  /**
   * Refuses now what saving the outcome of this request would refuse later.
   *
   * @throws InputException if a file would replace an input or a folder
   */
  void check(Content content, Request request);

  /** Saves result.json, plan.json, the tables and the report. Returns the files' names. */
  List<String> save(Result result);

  /** Saves comparison.json, its table and the report. Returns the files' names. */
  List<String> save(Comparison comparison);

  /** Saves a schedule like a comparison, with each slot's plan in {@code plans/}. */
  List<String> save(Schedule schedule);

  /**
   * Saves a complete scenario with the design's wiring, which can be moved, and design.json and the
   * report. Returns the files' names.
   */
  List<String> save(Design design);

  /**
   * Saves simulation.json, availability.csv, timeline.csv and the report. Returns the files' names.
   */
  List<String> save(Flight flight);

  /** Saves capacity.json, the plans and the report. Returns the files' names. */
  List<String> save(Sellable sellable);

  /**
   * Saves one plan of a schedule that is still running, so that a crash does not lose it. The file
   * UNFINISHED.txt marks the folder until the whole schedule is saved.
   *
   * @param index the slot's place in the schedule, from 0
   * @param count the number of slots in the schedule
   */
  void savePart(Result result, int index, int count);

  /** What went wrong without stopping the work, such as a folder that cannot be locked. */
  List<String> warnings();

  @Override
  void close();
}
