package org.beamplan.payload.internal;

import java.util.List;
import java.util.Optional;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.model.Tube;
import org.beamplan.api.model.Waveform;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Resources;
import org.osgi.service.component.annotations.Component;

/**
 * Shares time in place of bandwidth. In each hop, a TWTA lights one beam with one carrier that has
 * the whole band and the tube's whole output. All TWTAs hop at the same moments.
 */
@Component
public final class BeamHoppingPayload extends DeclaredPlugin implements Payload {
  private static final Option<Integer> HOPS =
      Option.integer("timeSlots", "Hops in a hopping cycle; by default as many as chunks")
          .between(1, 256)
          .optional();
  private static final Option<String> WAVEFORM =
      Option.choice(
              "waveform",
              "The modulation that is sent through the amplifier's curve; by default 16apsk",
              "qpsk",
              "8psk",
              "16apsk",
              "32apsk")
          .optional();
  private static final Option<Double> CIM =
      Option.number(
              "cimDb",
              "A fixed C/IM in place of the curve's; without a waveform, the envelope is then constant")
          .unit("dB")
          .between(-100, 1000)
          .optional();

  /** For an amplifier that has single-carrier points, but neither a curve nor their C/IM. */
  private static final double ASSUMED_CIM_DB = 20;

  public BeamHoppingPayload() {
    super(
        "beam-hopping",
        "Each TWTA lights one beam at a time with the whole band",
        HOPS,
        WAVEFORM,
        CIM);
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    return design(scenario, tube, SingleCarrierModel.NONE, settings);
  }

  @Override
  public PayloadDesign design(
      Scenario scenario, Tube tube, SingleCarrierModel singleCarrier, Settings settings) {
    Band band = scenario.band();
    List<OperatingPoint> points = modulatedPoints(singleCarrier, band.rollOff(), settings);
    if (points.isEmpty()) {
      points = listedPoints(scenario, tube, settings);
    }
    int hops = settings.find(HOPS).orElse(band.chunks());
    if (hops < scenario.colours()) {
      throw settings.error(
          HOPS, "the " + scenario.colours() + " colours need a hop each, but there are " + hops);
    }
    return new Design(
        tube,
        new Resources("time slot", hops, band.chunks() * band.chunkRateMBaud(), 1.0 / hops),
        points,
        Plan.conventional(scenario, hops, points));
  }

  /** The points of the waveform; none if the amplifier has no model, or only a C/IM is set. */
  private static List<OperatingPoint> modulatedPoints(
      SingleCarrierModel model, double rollOff, Settings settings) {
    Optional<String> modulation = settings.find(WAVEFORM);
    Optional<Double> cimDb = settings.find(CIM);
    if (cimDb.isPresent() && modulation.isEmpty()) {
      return List.of();
    }
    List<Waveform.Ring> constellation =
        switch (modulation.orElse("16apsk")) {
          case "qpsk" -> Waveform.QPSK;
          case "8psk" -> Waveform.PSK_8;
          case "32apsk" -> Waveform.APSK_32;
          default -> Waveform.APSK_16;
        };
    return model.points(new Waveform(constellation, rollOff)).stream()
        .map(point -> withCim(point, cimDb.orElse(point.cimDb())))
        .toList();
  }

  /** The points that the tube lists for one carrier. A C/IM of their own wins over the option. */
  private static List<OperatingPoint> listedPoints(
      Scenario scenario, Tube tube, Settings settings) {
    if (tube.singleCarrier().isEmpty()) {
      throw new InputException(
          scenario.name() + ", amplifier",
          "beam hopping needs single-carrier operating points, and this amplifier has none;"
              + " add the columns single_obo_db and single_dc_w to its table");
    } else if (settings.find(WAVEFORM).isPresent()) {
      throw settings.error(
          WAVEFORM,
          "this amplifier has fixed single-carrier points and no curve to send a waveform through;"
              + " leave the option out, or use an amplifier such as measured");
    }
    double cimDb = settings.find(CIM).orElse(ASSUMED_CIM_DB);
    return tube.singleCarrier().stream()
        .map(point -> Double.isFinite(point.cimDb()) ? point : withCim(point, cimDb))
        .toList();
  }

  private static OperatingPoint withCim(OperatingPoint point, double cimDb) {
    return new OperatingPoint(point.driveDb(), point.profile(), point.oboDb(), cimDb, point.dcW());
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
