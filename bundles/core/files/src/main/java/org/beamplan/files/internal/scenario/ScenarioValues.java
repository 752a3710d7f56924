package org.beamplan.files.internal.scenario;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.Option;
import org.beamplan.engine.Wording;
import org.beamplan.files.Json;
import org.beamplan.files.SizeLimits;

/** The values of a scenario that belong to no plug-in. Each has the key SECTION.NAME. */
final class ScenarioValues {
  static final Option<Integer> CHUNKS =
      Option.integer("chunks", "the number of chunks").between(1, SizeLimits.CHUNKS);
  static final Option<Double> CHUNK_MHZ =
      Option.number("chunkMHz", "the width of a chunk").unit("MHz").between(1e-6, 1e5);
  static final Option<Double> ROLL_OFF =
      Option.number("rollOff", "the roll-off factor").between(0, 1);
  static final Option<Double> SATELLITE_LONGITUDE =
      Option.number("satelliteLongitudeDeg", "the orbital position")
          .unit("degrees east")
          .between(-180, 360);
  static final Option<Double> FREQUENCY =
      Option.number("frequencyGHz", "the carrier frequency").unit("GHz").between(0.01, 1000);
  static final Option<Double> G_OVER_T =
      Option.number("terminalGOverTDbK", "the terminals' G/T").unit("dB/K").between(-100, 100);
  static final Option<Double> LOSS =
      Option.number("lossDb", "every loss but the path's and the weather's")
          .unit("dB")
          .between(0, 1000);
  static final Option<Double> DRIVE = Option.number("driveDb", "the drive level").unit("dB");
  static final Option<Integer> PROFILE = Option.integer("profile", "the power profile").atLeast(0);
  static final Option<Double> TWTA_DC =
      Option.number("twtaDcW", "the most DC power of a TWTA").unit("W").above(0).optional();
  static final Option<Double> PAYLOAD_DC =
      Option.number("payloadDcW", "the most DC power of all TWTAs").unit("W").above(0).optional();
  static final Option<Integer> MIN_CHUNKS =
      Option.integer("minChunks", "the least chunks of a beam").atLeast(0).optional();
  static final Option<Integer> MAX_CHUNKS =
      Option.integer("maxChunks", "the most chunks of a beam").atLeast(0).optional();
  static final Option<Double> MIN_DRIVE =
      Option.number("minDriveDb", "the lowest drive level").unit("dB").optional();
  static final Option<Double> MAX_DRIVE =
      Option.number("maxDriveDb", "the highest drive level").unit("dB").optional();
  static final Option<Integer> MAX_BLOCKS =
      Option.integer("maxBlocks", "the most runs of adjacent chunks in a beam")
          .atLeast(1)
          .optional();
  static final Option<Integer> GATEWAY_CHUNKS =
      Option.integer("gatewayChunks", "the most chunks of one gateway's beams")
          .atLeast(0)
          .optional();
  static final Option<Double> EIRP_DENSITY =
      Option.number("eirpDensityDbwMhz", "the highest EIRP density of a carrier")
          .unit("dBW/MHz")
          .between(-100, 200)
          .optional();
  static final Option<Double> ISOLATION =
      Option.number("crossPolarIsolationDb", "the isolation between the two polarisations")
          .unit("dB")
          .between(0, 1000)
          .optional();
  static final Option<Double> FLOOR_OF_DEMAND =
      Option.number("ofDemand", "the share of its demand that a beam gets at least")
          .between(0, 1)
          .optional();
  static final Option<Double> FLOOR_OF_CONVENTIONAL =
      Option.number(
              "ofConventional", "the share of its conventional capacity that a beam gets at least")
          .between(0, 10)
          .optional();

  static final Option<Double> MARGIN =
      Option.number("marginDb", "the margin that a terminal keeps at least")
          .unit("dB")
          .between(0, 100)
          .optional();
  static final Option<Double> AVAILABILITY =
      Option.number(
              "availabilityPercent",
              "the share of the time for which a terminal keeps its link in rain")
          .unit("%")
          .between(50, 99.999)
          .optional();
  static final Option<Double> DEMAND_SCALE =
      Option.number("demandScale", "a factor on all demand").above(0).atMost(1e9).optional();
  static final Option<String> FAILED =
      Option.text("failed", "the ids of the TWTAs, gateways and beams that are out of service")
          .optional();
  static final Option<Boolean> SAFEGUARDS =
      Option.flag(
              "safeguards",
              "whether floors and limits that are not stated take their safe defaults")
          .optional();
  static final Option<Integer> VERSION =
      Option.integer("formatVersion", "the version of the format")
          .between(1, Json.NEWEST_VERSION)
          .optional();
  static final Option<String> NAME = Option.text("name", "the scenario's name").optional();
  static final Option<Path> BEAMS = Option.path("beams", "the CSV file of beams");
  static final Option<Path> TERMINALS = Option.path("terminals", "the CSV file of terminals");
  static final Option<Path> DEMAND = Option.path("demand", "the CSV file of demand");

  /** The remedy for a scenario whose lists use what only format version 2 has. */
  static final String TURN_ON = "set \"formatVersion\": 2 in the scenario";

  static final List<String> SECTIONS = List.of("band", "link", "conventional", "limits", "floors");

  /** Every value by its key. */
  static final Map<String, Option<?>> BY_KEY = byKey();

  private ScenarioValues() {}

  /** The values of a section, or with "" those at the top. */
  static List<Option<?>> of(String section) {
    return switch (section) {
      case "band" -> List.of(CHUNKS, CHUNK_MHZ, ROLL_OFF);
      case "link" -> List.of(SATELLITE_LONGITUDE, FREQUENCY, G_OVER_T, LOSS, ISOLATION);
      case "conventional" -> List.of(DRIVE, PROFILE);
      case "limits" ->
          List.of(
              TWTA_DC,
              PAYLOAD_DC,
              MIN_CHUNKS,
              MAX_CHUNKS,
              MIN_DRIVE,
              MAX_DRIVE,
              MAX_BLOCKS,
              GATEWAY_CHUNKS,
              EIRP_DENSITY);
      case "floors" -> List.of(FLOOR_OF_DEMAND, FLOOR_OF_CONVENTIONAL, MARGIN, AVAILABILITY);
      default -> List.of(NAME, BEAMS, TERMINALS, DEMAND, VERSION, SAFEGUARDS, DEMAND_SCALE, FAILED);
    };
  }

  private static Map<String, Option<?>> byKey() {
    Map<String, Option<?>> all = new LinkedHashMap<>();
    of("").forEach(option -> all.put(option.name(), option));
    for (String section : SECTIONS) {
      of(section).forEach(option -> all.put(section + "." + option.name(), option));
    }
    return Collections.unmodifiableMap(all);
  }

  static String impossibleChunks(int least, int most) {
    return Wording.format(
        "impossible limits: a beam cannot hold at least %s and at most %s chunks%s",
        least, most, most == 0 ? "; a least number of 0 lets it go dark" : "");
  }
}
