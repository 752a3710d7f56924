package org.beamplan.engine;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.Inputs;
import org.beamplan.run.Provenance;

/** Inputs that remember what was read. Several threads may use them. */
public interface RecordedInputs extends Inputs {
  /** Every file read so far, once each, the scenario's own included. */
  List<Provenance.InputHash> hashes();

  /** The absolute paths of those files, in the same order. */
  List<Path> paths();
}
