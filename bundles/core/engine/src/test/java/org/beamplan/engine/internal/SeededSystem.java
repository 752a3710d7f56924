package org.beamplan.engine.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.model.Tube;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Scorer;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Provenance;
import org.beamplan.run.Request;

/** Seeded scenarios with simple models, for tests of the engine alone. */
final class SeededSystem {
  static final Request DEFAULT = Request.defaults();

  final List<InstalledPlugin> plugins = new ArrayList<>();
  final List<OptionSetting> settings = new ArrayList<>();
  int twtas = 6;
  int highestDriveDb;
  int colours = 3;
  int chunks = 7;
  int mostTerminals = 20;
  int minChunks = 1;
  int maxChunks = Integer.MAX_VALUE;
  double peakGain = 1e5;
  Limits limits = Limits.NONE;
  PowerSharing sharing = PowerSharing.ACTIVE_CHUNKS;
  final SeededDetails details = new SeededDetails();
  private final long seed;

  SeededSystem(long seed) {
    this.seed = seed;
    for (Freedom freedom : Freedom.values()) {
      payload(
          freedom.name().toLowerCase(Locale.ROOT),
          (scenario, tube) -> new MulticarrierDesign(scenario, tube, freedom));
    }
    objective(
        "sgm",
        demand ->
            (BeamSum)
                (beam, offered) -> -Math.pow(demand.distance(beam, offered), 3) / demand.beams());
    objective("least", demand -> (offered, dc) -> Arrays.stream(offered).min().orElseThrow());
    payload("pooled", PooledDesign::new);
    optimizer("fast", SeededSystem::climb);
    plugins.add(InstalledPlugin.of(new Horn()));
    plugins.add(InstalledPlugin.of(new Valve()));
    plugins.add(InstalledPlugin.of(new Codes()));
    plugins.add(InstalledPlugin.of(new Sky()));
    plugins.add(InstalledPlugin.of(new NoWeather()));
    set("antenna.type", "horn");
    set("amplifier.type", "valve");
  }

  SeededSystem set(String key, String value) {
    settings.add(
        OptionSetting.of(key, value, OptionSetting.Source.COMMAND, "--set " + key, Path.of(".")));
    return this;
  }

  Simulator open() {
    return new Simulator(input(), new PluginCatalog(plugins));
  }

  ScenarioInput input() {
    return new ScenarioInput(
        details.addedTo(scenario(), seed),
        "system.json",
        settings,
        new NoFiles(),
        Caller.ofCommandLine(List.of()));
  }

  Resolver resolver() {
    return new Resolver(input(), new PluginCatalog(plugins));
  }

  static List<LinkBudget> budgets(Simulator simulator, Request request, IntStream terminals) {
    return terminals
        .mapToObj(index -> simulator.input().scenario().terminals().get(index).id())
        .map(id -> simulator.explain(request, Optional.of(id), true).terminals().get(0))
        .toList();
  }

  SearchProblem problem(Request request, Kernel kernel) {
    return resolver().resolve(request).problem(kernel);
  }

  static Request run(String optimizer, long moves, int threads) {
    return DEFAULT.optimizer(optimizer).moves(moves).threads(threads);
  }

  static Plan climb(Search search) {
    search.inParallel(
        1,
        (own, thread) -> {
          Evaluator evaluator = own.evaluator();
          while (own.nextMove()) {
            double before = evaluator.score();
            change(own.space(), evaluator, own.random());
            if (evaluator.score() >= before) {
              evaluator.keep();
            } else {
              evaluator.undo();
            }
          }
        });
    return search.best();
  }

  static void change(SearchSpace space, Evaluator evaluator, RandomGenerator random) {
    int twta = random.nextInt(space.twtas());
    int pick = random.nextInt(space.beamCount(twta) + 2);
    if (pick > space.beamCount(twta)) {
      evaluator.setPoint(twta, random.nextInt(space.operatingPoints().size()));
    } else {
      evaluator.assign(
          twta,
          random.nextInt(space.chunks()),
          pick == space.beamCount(twta) ? PlanView.NONE : space.beamOf(twta, pick));
    }
  }

  private Scenario scenario() {
    Random random = new Random(seed);
    int count = twtas * colours - 1;
    int side = (int) Math.ceil(Math.sqrt(count));
    List<Integer> places = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(places, random);
    List<Beam> beams = new ArrayList<>();
    List<Terminal> terminals = new ArrayList<>();
    for (int beam = 0; beam < count; beam++) {
      int row = places.get(beam) / side;
      Position centre = new Position(row, places.get(beam) % side);
      beams.add(
          new Beam(
              "b" + beam,
              beam % twtas,
              beam / twtas,
              centre,
              minChunks,
              maxChunks,
              0,
              "",
              "",
              "",
              OptionalDouble.empty()));
      for (int left = random.nextInt(mostTerminals); left >= 0; left--) {
        terminals.add(
            new Terminal(
                "t" + terminals.size(),
                beam,
                new Position(
                    centre.latitudeDeg() + random.nextDouble(-0.5, 0.5),
                    centre.longitudeDeg() + random.nextDouble(-0.5, 0.5))));
      }
    }
    Collections.shuffle(terminals, random);
    List<Double> demand =
        IntStream.range(0, count).mapToObj(b -> b == 1 ? 0 : random.nextDouble(150)).toList();
    return new Scenario(
        "system",
        IntStream.range(0, twtas).mapToObj(twta -> "a" + twta).toList(),
        beams,
        terminals,
        List.of(new Slot("noon", demand)),
        new Band(chunks, 30, 0.2),
        new Link(10, 20, 17, 4, 18),
        new Drive(-3, 1),
        limits,
        FloorRules.NONE);
  }

  void optimizer(String id, Function<Search, Plan> method) {
    optimizer(id, method, () -> true);
  }

  void optimizer(String id, Function<Search, Plan> method, BooleanSupplier present) {
    record Method(String id, String description, Function<Search, Plan> body) implements Optimizer {
      @Override
      public Plan optimize(Search search, Settings settings) {
        return body.apply(search);
      }
    }
    InstalledPlugin made = InstalledPlugin.of(new Method(id, "", method));
    plugins.add(made.from(made.origin(), present));
  }

  void objective(String id, Function<Demand, Scorer> scorer) {
    record Measure(String id, String description, Function<Demand, Scorer> body)
        implements Objective {
      @Override
      public Scorer scorer(Demand demand, Settings settings) {
        return body.apply(demand);
      }
    }
    plugins.add(InstalledPlugin.of(new Measure(id, "", scorer)));
  }

  void payload(String id, BiFunction<Scenario, Tube, PayloadDesign> design) {
    record Craft(String id, String description, BiFunction<Scenario, Tube, PayloadDesign> body)
        implements Payload {
      @Override
      public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
        return body.apply(scenario, tube);
      }
    }
    plugins.add(InstalledPlugin.of(new Craft(id, "", design)));
  }

  /** A main lobe and side lobes that fall as an aperture's do. Terminal 0 is out of reach. */
  private final class Horn extends DeclaredPlugin implements Antenna {
    Horn() {
      super("horn", "horn");
    }

    @Override
    public Gains gains(Scenario scenario, Settings settings) {
      return (beam, terminal) -> {
        Position from = scenario.beams().get(beam).centre();
        Position to = scenario.terminals().get(terminal).position();
        double north = from.latitudeDeg() - to.latitudeDeg();
        double east = from.longitudeDeg() - to.longitudeDeg();
        double off = Math.sqrt(north * north + east * east);
        return terminal == 0
            ? 0
            : peakGain * (Math.exp(-2.5 * off * off) + 0.012 / (1 + off * off * off));
      };
    }
  }

  private final class Valve extends DeclaredPlugin implements Amplifier {
    Valve() {
      super("valve", "valve");
    }

    @Override
    public Tube tube(Settings settings) {
      List<OperatingPoint> points = new ArrayList<>();
      for (int drive = -12; drive <= highestDriveDb; drive += 3) {
        for (int profile = 0; profile < 2; profile++) {
          points.add(
              new OperatingPoint(
                  drive,
                  profile,
                  2 - drive * 0.7 + profile,
                  9 - drive,
                  150 + 5 * drive - 8 * profile));
        }
      }
      return new Tube(100, sharing, points, List.of());
    }
  }

  private static final class Codes extends DeclaredPlugin implements ModCodSet {
    Codes() {
      super("dvb-s2", "dvb-s2");
    }

    @Override
    public List<ModCod> modCods(Settings settings) {
      return IntStream.range(0, 23)
          .mapToObj(k -> new ModCod("m" + k, k % 5 == 4 ? 0.4 : 0.5 + k / 6.0, k * 0.8 - 2))
          .toList();
    }
  }

  private static final class Sky extends DeclaredPlugin implements Propagation {
    Sky() {
      super("clear-sky", "clear-sky");
    }

    @Override
    public List<Fade> fades(Scenario scenario, Settings settings) {
      return IntStream.range(0, scenario.terminals().size())
          .mapToObj(terminal -> new Fade(terminal % 3, terminal % 2))
          .toList();
    }
  }

  static final class NoFiles implements RecordedInputs {
    @Override
    public <T> T parsed(Path file, Class<T> type, Function<Iterator<String>, T> parser) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Map<String, Instant> times(Path file, Map<String, Integer> rows) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Path> paths() {
      return List.of();
    }

    @Override
    public void beams(List<Column> columns, ObjIntConsumer<Row> reader) {
      throw new AssertionError(columns);
    }

    @Override
    public void warn(String place, String text) {
      throw new AssertionError(text);
    }

    @Override
    public List<Provenance.InputHash> hashes() {
      return List.of();
    }

    @Override
    public void table(Path file, List<Column> columns, Consumer<Row> reader) {
      throw new AssertionError(file);
    }

    @Override
    public void terminals(List<Column> columns, ObjIntConsumer<Row> reader) {
      throw new AssertionError(columns);
    }

    @Override
    public void lines(Path file, ObjIntConsumer<String> reader) {
      throw new AssertionError(file);
    }
  }

  private static final class NoWeather extends DeclaredPlugin implements Weather {
    NoWeather() {
      super("clear", "clear");
    }

    @Override
    public org.beamplan.api.model.Sky sky(Scenario scenario, Settings settings) {
      return org.beamplan.api.model.Sky.CLEAR;
    }
  }
}
