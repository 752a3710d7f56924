package org.beamplan.payload.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.osgi.service.component.annotations.Component;

/** The payloads of Cocco et al. They differ only in what a plan may change. */
public abstract class PaperPayload extends DeclaredPlugin implements Payload {
  private final Freedom freedom;

  PaperPayload(String id, String description, Freedom freedom) {
    super(id, description);
    this.freedom = freedom;
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    return new MulticarrierDesign(scenario, tube, freedom);
  }

  /** The benchmark, in which nothing adapts to the demand. */
  @Component(service = Payload.class)
  public static final class Conventional extends PaperPayload {
    public Conventional() {
      super("conventional", "Fixed colours and one operating point for all TWTAs", Freedom.NONE);
    }
  }

  /** Flexible power alone. */
  @Component(service = Payload.class)
  public static final class Power extends PaperPayload {
    public Power() {
      super(
          "power", "Each TWTA has its own operating point; the colours stay fixed", Freedom.POWER);
    }
  }

  /** Flexible bandwidth alone. */
  @Component(service = Payload.class)
  public static final class Bandwidth extends PaperPayload {
    public Bandwidth() {
      super(
          "bandwidth",
          "Chunks move among the beams of a TWTA; the operating points stay fixed",
          Freedom.BANDWIDTH);
    }
  }

  /** The fully flexible payload. */
  @Component(service = Payload.class)
  public static final class Full extends PaperPayload {
    public Full() {
      super("full", "Both chunks and operating points are free", Freedom.FULL);
    }
  }
}
