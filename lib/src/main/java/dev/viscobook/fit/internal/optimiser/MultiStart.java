package dev.viscobook.fit.internal.optimiser;

import dev.viscobook.InputException;
import dev.viscobook.fit.Coordinates;
import dev.viscobook.fit.FitException;
import dev.viscobook.fit.Interval;
import dev.viscobook.fit.Loss;
import dev.viscobook.fit.Model;
import dev.viscobook.fit.internal.Wording;
import dev.viscobook.fit.internal.optimiser.LossMinimiser.End;
import dev.viscobook.fit.internal.optimiser.Solution.Termination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link LossMinimiser} from each of a model's starts, honours the user's constraints, and
 * judges the best end.
 */
public final class MultiStart {
  /** First steps to try. A bold one is quickest, but can leap onto a plateau. */
  private static final double[] STEP_BOUNDS = {
    LevenbergMarquardt.BOLD_STEP_BOUND, LevenbergMarquardt.MODEST_STEP_BOUND, 0.01
  };

  /** Two scores that differ by less than this share are one optimum. */
  private static final double TIE = 1e-9;

  /** How many of the model's starts are tried again under the user's constraints. */
  private static final int CONSTRAINED_STARTS = 3;

  /** Each step of a walk only has to stay near the data. */
  private static final double WALK_TOLERANCE = 1e-2;

  /** A run that ends short of an optimum is resumed this often, while it gains {@link #GAIN}. */
  private static final int RESTARTS = 10;

  private static final double GAIN = 1e-3;

  /** Steps in which a parameter is walked from its free optimum to its constraint. */
  private static final int WALK = 8;

  private final FitTask task;
  private final Model model;
  private final FitOptions options;
  private final Residuals residuals;
  private final int size;

  public MultiStart(FitTask task, Residuals residuals) {
    this.task = task;
    this.model = task.model();
    this.options = task.options();
    this.residuals = residuals;
    this.size = model.parameters().size();
  }

  public Solution run() {
    Coordinates own = task.coordinates(residuals.points());
    if (own instanceof PlainCoordinates) {
      return judge(plain(), userBounds(), best(plain(), userBounds(), starts(own)));
    }
    List<double[]> starts = starts(own);
    End free = best(own, ownBounds(own), starts);
    if (free != null) {
      free = makeRepresentable(own, free);
    }
    if (free == null || isAllowed(own.toParameters(free.point()))) {
      return judge(own, ownBounds(own), free);
    }
    // Constraints are on the parameters, so the search moves to those.
    var walked = new ArrayList<double[]>();
    walked.add(walk(own.toParameters(free.point())));
    starts.stream()
        .limit(CONSTRAINED_STARTS)
        .forEach(start -> walked.add(walk(own.toParameters(start))));
    return judge(plain(), userBounds(), best(plain(), userBounds(), walked));
  }

  /** The solution at known parameters. */
  public Solution at(double[] parameters, Termination outcome) {
    Coordinates coordinates = plain();
    Bounds bounds = userBounds();
    double[] point = parameters.clone();
    if (outcome != Termination.GIVEN && bounds.inside(point).length == size) {
      Coordinates own = task.coordinates(residuals.points());
      Bounds ownBounds = ownBounds(own);
      double[] converted = ownBounds.snap(own.fromParameters(parameters));
      var objective = new Objective(residuals, own);
      if (!(own instanceof PlainCoordinates)
          && Arrays.equals(converted, ownBounds.clamp(converted))
          && objective.linearise(converted, new int[0]).isDefined()) {
        coordinates = own;
        bounds = ownBounds;
        point = converted;
      }
    }
    var solution =
        new Solution(
            task,
            new Objective(residuals, coordinates),
            bounds,
            point,
            parameters.clone(),
            outcome,
            null);
    for (int i = 0; i < residuals.size(); i++) {
      if (!Double.isFinite(solution.calculated[i])) {
        throw new InputException(
            "With these coefficients "
                + model.name()
                + " has no value at "
                + Wording.state(model.inputs(), residuals.points().at(i))
                + ". Check their order, signs and units.");
      }
    }
    return solution;
  }

  private List<double[]> starts(Coordinates own) {
    if (options.start().isEmpty()) {
      return own.starts();
    }
    boolean complete = options.start().size() == size && own instanceof PlainCoordinates;
    List<double[]> usual = complete ? List.of() : own.starts();
    double[] chosen = complete ? new double[size] : own.toParameters(usual.get(0));
    Arrays.setAll(
        chosen, j -> options.start().getOrDefault(model.parameters().get(j).name(), chosen[j]));
    var starts = new ArrayList<>(usual);
    starts.add(0, own.fromParameters(chosen));
    return starts;
  }

  private @Nullable End best(Coordinates coordinates, Bounds bounds, List<double[]> starts) {
    LossMinimiser minimiser = minimiser(coordinates);
    End best = null;
    for (double stepBound : STEP_BOUNDS) {
      for (double[] start : starts) {
        End end = minimiser.from(start, bounds, stepBound);
        if (Double.isFinite(end.score()) && (best == null || isBetter(end, best))) {
          best = end;
        }
        if (best != null && isSound(best) && coordinates.isOrdinary(best.point())) {
          return best;
        }
      }
      if (best != null && isSound(best)) {
        break;
      }
    }
    return best;
  }

  private static boolean isSound(End end) {
    return end.isOptimum() && !end.isDegenerate();
  }

  private static boolean isBetter(End rival, End other) {
    boolean tie = Math.abs(rival.score() - other.score()) <= TIE * other.score();
    return tie ? rival.isOptimum() && !other.isOptimum() : rival.score() < other.score();
  }

  private End makeRepresentable(Coordinates own, End end) {
    double[] moved = own.representable(end.point());
    if (Arrays.equals(moved, end.point())) {
      return end;
    }
    return minimiser(own)
        .from(
            moved,
            ownBounds(own).holding(moved, j -> moved[j] != end.point()[j]),
            LevenbergMarquardt.MODEST_STEP_BOUND);
  }

  /** Imposing a constraint at once can throw strongly correlated parameters far off the data. */
  private double[] walk(double[] from) {
    Bounds bounds = userBounds();
    double[] to = bounds.clamp(from);
    var objective = new Objective(residuals, plain());
    double[] point = from.clone();
    for (int step = 1; step <= WALK; step++) {
      double share = (double) step / WALK;
      for (int j = 0; j < size; j++) {
        if (to[j] != from[j]) {
          point[j] =
              to[j] * from[j] > 0
                  ? from[j] * Math.pow(to[j] / from[j], share)
                  : from[j] + share * (to[j] - from[j]);
        }
      }
      Bounds held = bounds.holding(point, j -> to[j] != from[j]);
      point =
          new LevenbergMarquardt(objective, held, WALK_TOLERANCE)
              .from(point, LevenbergMarquardt.MODEST_STEP_BOUND)
              .point()
              .clone();
    }
    return point;
  }

  private Solution judge(Coordinates coordinates, Bounds bounds, @Nullable End best) {
    String failure = model.name() + " could not be fitted to " + residuals.points().data().name();
    if (best == null) {
      throw new FitException(
          failure
              + ": at its starting values the equation is undefined for some points. Check the"
              + " data's units and any fixed values or bounds, or give other starting values.");
    }
    End end = best;
    boolean improving = true;
    for (int round = 0; round < RESTARTS && !end.isOptimum() && improving; round++) {
      End further =
          minimiser(coordinates).from(end.point(), bounds, LevenbergMarquardt.MODEST_STEP_BOUND);
      improving = further.score() < end.score() * (1 - GAIN);
      end = isBetter(further, end) ? further : end;
    }
    double[] parameters = coordinates.toParameters(end.point());
    if ((improving && !end.isOptimum()) || !Arrays.stream(parameters).allMatch(Double::isFinite)) {
      throw new FitException(
          failure
              + ": the search did not converge. Give starting values nearer the answer, fix or"
              + " bound a parameter, or choose a simpler model.");
    }
    Termination outcome = end.isOptimum() ? Termination.CONVERGED : Termination.DRIFTING;
    boolean squares = options.loss() == Loss.LEAST_SQUARES && task.stages() == 1;
    return new Solution(
        task,
        new Objective(residuals, coordinates),
        bounds,
        end.point(),
        parameters,
        outcome,
        squares ? end.reached() : null);
  }

  public boolean isAllowed(double[] parameters) {
    return IntStream.range(0, size).allMatch(j -> allowed(j).contains(parameters[j]));
  }

  private LossMinimiser minimiser(Coordinates coordinates) {
    return new LossMinimiser(task, new Objective(residuals, coordinates), LossMinimiser.PRECISE);
  }

  private Coordinates plain() {
    return task.plainCoordinates();
  }

  private Bounds ownBounds(Coordinates own) {
    return new Bounds(size, own::lower, own::upper);
  }

  private Bounds userBounds() {
    return new Bounds(size, j -> allowed(j).lower(), j -> allowed(j).upper());
  }

  private Interval allowed(int index) {
    return options.allowed(model.parameters().get(index).name());
  }
}
