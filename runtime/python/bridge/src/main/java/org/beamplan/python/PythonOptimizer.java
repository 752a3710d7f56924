package org.beamplan.python;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;

/**
 * An optimizer that is a Python function. The function runs on the Python thread that asked for the
 * search, while the search's own thread waits here.
 *
 * @param handOver passes the search to that Python thread, which completes the future
 */
public record PythonOptimizer(String id, BiConsumer<Search, CompletableFuture<Plan>> handOver)
    implements Optimizer {
  @Override
  public String description() {
    return "A Python function";
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    CompletableFuture<Plan> answer = new CompletableFuture<>();
    handOver.accept(search, answer);
    return answer.join();
  }
}
