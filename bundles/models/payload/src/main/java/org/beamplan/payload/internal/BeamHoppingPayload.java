package org.beamplan.payload.internal;

import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Resources;
import org.osgi.service.component.annotations.Component;

/**
 * Time slots in place of chunks: in each, a TWTA lights one beam with one carrier that has the
 * whole band and the tube's whole output. All TWTAs hop in step.
 */
@Component
public final class BeamHoppingPayload implements Payload {
  private static final Option<Integer> TIME_SLOTS =
      Option.integer("timeSlots", "Time slots in a hopping cycle; by default as many as chunks")
          .atLeast(1)
          .atMost(256)
          .optional();
  private static final Option<Double> CIM =
      Option.number(
              "cimDb", "Residual distortion of a single carrier, unless the amplifier gives it")
          .unit("dB")
          .atLeast(-100)
          .atMost(1000)
          .byDefault(20.0);

  @Override
  public String id() {
    return "beam-hopping";
  }

  @Override
  public String description() {
    return "Each TWTA lights one beam at a time with the whole band";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TIME_SLOTS, CIM);
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    double cimDb = settings.get(CIM);
    List<OperatingPoint> points =
        tube.singleCarrier().stream().map(point -> withDistortion(point, cimDb)).toList();
    if (points.isEmpty()) {
      throw new InputException(
          scenario.name() + ", amplifier",
          "beam hopping needs single-carrier operating points, and this amplifier has none;"
              + " add the columns single_obo_db and single_dc_w to its table");
    }
    Band band = scenario.band();
    int slots = settings.find(TIME_SLOTS).orElse(band.chunks());
    if (slots < scenario.colours()) {
      throw settings.error(
          TIME_SLOTS,
          "the " + scenario.colours() + " colours need a time slot each, but there are " + slots);
    }
    return new Design(
        tube,
        new Resources("time slot", slots, band.chunks() * band.chunkRateMBaud(), 1.0 / slots),
        points,
        Plan.conventional(scenario, slots, points));
  }

  private static OperatingPoint withDistortion(OperatingPoint point, double cimDb) {
    return Double.isFinite(point.cimDb())
        ? point
        : new OperatingPoint(point.driveDb(), point.profile(), point.oboDb(), cimDb, point.dcW());
  }

  private record Design(
      Tube tube, Resources resources, List<OperatingPoint> operatingPoints, Plan start)
      implements PayloadDesign {
    @Override
    public double carrierPowerW(OperatingPoint point, int chunksInUse) {
      return tube.outputW(point);
    }

    @Override
    public Freedom freedom() {
      return Freedom.FULL;
    }
  }
}
