/**
 * The evaluator that searches use. Start reading at {@code IncrementalEvaluator}.
 *
 * <p>With p a carrier's power density and s a link's strength, a terminal's SINR is p / (load + p ·
 * distortion), where its <em>load</em> on the chunk is (1 + Σ p·s) / s(own beam). The load is
 * linear in the other TWTAs' carriers and does not depend on the terminal's own TWTA. A ModCod is
 * in reach while the load is at most p · (1/threshold - distortion), that rung's <em>ceiling</em>.
 *
 * <p>Loads are floats, which are compared by their bits, and efficiencies are summed as integers.
 * No result therefore depends on the width of the vectors, or on whether there are any.
 */
@NullMarked
package org.beamplan.engine.internal.incremental;

import org.jspecify.annotations.NullMarked;
