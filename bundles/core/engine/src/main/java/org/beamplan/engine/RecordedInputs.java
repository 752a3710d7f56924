package org.beamplan.engine;

import java.util.List;
import org.beamplan.api.Inputs;
import org.beamplan.engine.result.Provenance;

/** Inputs that remember what was read. Several threads may use them. */
public interface RecordedInputs extends Inputs {
  /** Every file read so far, once each, the scenario's own included. */
  List<Provenance.InputHash> hashes();
}
