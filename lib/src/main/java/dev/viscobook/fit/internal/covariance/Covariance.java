package dev.viscobook.fit.internal.covariance;

import dev.viscobook.fit.Loss;
import dev.viscobook.fit.internal.Triangle;
import dev.viscobook.fit.internal.optimiser.Linearisation;
import dev.viscobook.fit.internal.optimiser.LossMinimiser;
import dev.viscobook.fit.internal.optimiser.Penalty;
import dev.viscobook.fit.internal.optimiser.PlainCoordinates;
import dev.viscobook.fit.internal.optimiser.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The linearised uncertainty of a solution, held as independent directions in its coordinates.
 * Nothing is squared, so errors keep their digits however correlated the parameters are.
 */
public final class Covariance {
  /** A singular value this far below the greatest is rounding noise. */
  private static final double SINGULAR = 1e-8;

  /** The share of a standard deviation over which a derived quantity is differenced. */
  private static final double STEP = 1e-4;

  /** An effect this far below its rival is none. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Solution solution;

  /** Moves of the coordinates that change the residuals by orthogonal vectors of one length. */
  private final List<double[]> determined = new ArrayList<>();

  /** Moves that change no residual, sized like the largest determined one. */
  private final List<double[]> undetermined = new ArrayList<>();

  /** Independent moves of one standard deviation. */
  private final List<double[]> deviations;

  private final int degreesOfFreedom;
  private final double scatter;
  private final Optional<String> obstacle;

  public Covariance(Solution solution) {
    this.solution = solution;
    double[] residuals = solution.residualValues();
    double length = Math.sqrt(Triangle.dot(residuals, residuals));
    degreesOfFreedom = residuals.length - solution.estimated();
    scatter = length / Math.sqrt(Math.max(1, degreesOfFreedom));
    obstacle = findObstacle(length);
    int[] free = solution.bounds.inside(solution.point);
    if (solution.outcome == Solution.Termination.CONVERGED && free.length > 0) {
      decompose(solution.linearisation());
    }
    if (obstacle.isPresent() || free.length == 0) {
      deviations = List.of();
      return;
    }
    double sigma = sigma(solution.task.options().loss(), residuals, solution.estimated());
    List<double[]> unit =
        solution.task.stages() == 1
            ? determined
            : SandwichCovariance.directions(solution, determined);
    deviations = unit.stream().map(move -> scaled(move, sigma)).toList();
    determined.replaceAll(move -> scaled(move, sigma));
    undetermined.replaceAll(move -> scaled(move, sigma));
  }

  private Optional<String> findObstacle(double length) {
    if (solution.outcome == Solution.Termination.GIVEN) {
      return Optional.of("the coefficients were given, not fitted");
    }
    if (solution.outcome == Solution.Termination.DRIFTING) {
      return Optional.of("the parameters did not settle");
    }
    if (degreesOfFreedom <= 0) {
      return Optional.of("there are too few points: no more than parameters");
    }
    if (length <= solution.residuals().noiseFloor()) {
      return Optional.of("the model passes through every point, so the data show no scatter");
    }
    return Optional.empty();
  }

  private void decompose(Linearisation optimum) {
    int[] free = optimum.free();
    double[][] jacobian = optimum.getJacobian().getData();
    var lengths = new double[free.length];
    Arrays.setAll(lengths, j -> optimum.length(j) > 0 ? optimum.length(j) : 1);
    for (double[] row : jacobian) {
      Arrays.setAll(row, j -> row[j] / lengths[j]);
    }
    var svd = new SingularValueDecomposition(new Array2DRowRealMatrix(jacobian, false));
    double[] singular = svd.getSingularValues();
    RealMatrix v = svd.getV();
    double weakest = 1;
    for (int k = 0; k < free.length; k++) {
      boolean known = singular[k] > SINGULAR * singular[0];
      weakest = known ? singular[k] : weakest;
      var move = new double[solution.point.length];
      for (int j = 0; j < free.length; j++) {
        move[free[j]] = v.getEntry(j, k) / (lengths[j] * weakest);
      }
      (known ? determined : undetermined).add(move);
    }
  }

  /** The scatter that would give least squares the same errors; for Huber's loss √(E ψ²)/E ψ′. */
  private double sigma(Loss loss, double[] residuals, int parameters) {
    if (loss == Loss.LEAST_SQUARES) {
      return scatter;
    }
    if (loss == Loss.SIXTH_POWER) {
      // Its asymptotic formula rests on the very residuals that it flattens. With normal errors,
      // its distance from least squares is independent of that fit's error, and adds to it.
      Linearisation squares = solution.linearisation();
      double distance = squares.removable();
      double apart = distance * distance;
      double left = Math.max(0, scatter * scatter - apart / degreesOfFreedom);
      return Math.sqrt(left + apart / squares.free().length);
    }
    double robust = LossMinimiser.robustScatter(residuals, parameters);
    if (robust <= NEGLIGIBLE * scatter) {
      return scatter;
    }
    if (loss == Loss.LEAST_ABSOLUTE) {
      return Math.sqrt(Math.PI / 2) * robust;
    }
    var penalty = new Penalty(loss, LossMinimiser.HUBER_WIDTH * robust);
    double pull = Arrays.stream(residuals).map(penalty::pull).map(p -> p * p).sum();
    double stiffness = Arrays.stream(residuals).map(penalty::stiffness).sum() / residuals.length;
    return Math.sqrt(pull / degreesOfFreedom) / stiffness;
  }

  private static double[] scaled(double[] move, double factor) {
    var result = new double[move.length];
    for (int j = 0; j < result.length; j++) {
      result[j] = move[j] * factor;
    }
    return result;
  }

  /** Why there are no errors at all, if there are none. */
  public Optional<String> obstacle() {
    return obstacle;
  }

  public int degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /** The standard deviation of the residuals. */
  public double scatter() {
    return scatter;
  }

  /** The orthonormal directions in which the parameters can move the residuals. */
  public double[][] residualBasis() {
    int[] all = new int[solution.point.length];
    Arrays.setAll(all, j -> j);
    int points = solution.calculated.length;
    var columns = new double[all.length + 1][points];
    solution.objective.fill(solution.point, all, columns);
    var basis = new double[determined.size()][points];
    for (int k = 0; k < basis.length; k++) {
      double[] move = determined.get(k);
      for (int j = 0; j < move.length; j++) {
        if (move[j] != 0) {
          addMultiple(basis[k], move[j], columns[j]);
        }
      }
      basis[k] = scaled(basis[k], 1 / Math.sqrt(Triangle.dot(basis[k], basis[k])));
    }
    return basis;
  }

  private static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** The standard error of a quantity with this gradient in the coordinates. */
  public OptionalDouble error(double[] gradient) {
    return length(effects(move -> Triangle.dot(gradient, move)));
  }

  /** The standard error of a function of the parameters. */
  public OptionalDouble error(ToDoubleFunction<double[]> quantity) {
    return length(
        effects(
            move ->
                (quantity.applyAsDouble(parametersAt(move, STEP))
                        - quantity.applyAsDouble(parametersAt(move, -STEP)))
                    / (2 * STEP)));
  }

  /** For each parameter, its change along each independent direction; empty if it has no error. */
  public List<double[]> parameterEffects() {
    var changes = new IdentityHashMap<double[], double[]>();
    var all = new ArrayList<double[]>();
    for (int j = 0; j < solution.point.length; j++) {
      int index = j;
      all.add(effects(move -> changes.computeIfAbsent(move, this::change)[index]));
    }
    for (int j = 0; j < solution.point.length; j++) {
      if (solution.bounds.isAtLimit(j, solution.point[j]) && !solution.bounds.isHeld(j)) {
        var nudge = new double[solution.point.length];
        nudge[j] = solution.point[j] == 0 ? 1 : solution.point[j];
        double[] change = change(nudge);
        for (int k = 0; k < change.length; k++) {
          if (change[k] != 0) {
            all.set(k, new double[0]);
          }
        }
      }
    }
    return all;
  }

  private double[] change(double[] move) {
    if (solution.coordinates() instanceof PlainCoordinates) {
      return move;
    }
    double[] above = parametersAt(move, STEP);
    double[] below = parametersAt(move, -STEP);
    Arrays.setAll(above, j -> (above[j] - below[j]) / (2 * STEP));
    return above;
  }

  private double[] parametersAt(double[] move, double share) {
    var point = new double[move.length];
    Arrays.setAll(point, j -> solution.point[j] + share * move[j]);
    return solution.coordinates().toParameters(point);
  }

  /** Whether the data leave a quantity with this gradient in the coordinates open. */
  public boolean isUndetermined(double[] gradient) {
    return isOpen(move -> Triangle.dot(gradient, move));
  }

  /** Whether a parameter can change while no residual does. */
  public boolean isRedundant(int parameter) {
    return isOpen(move -> change(move)[parameter]);
  }

  private boolean isOpen(ToDoubleFunction<double[]> effectOfMove) {
    if (undetermined.isEmpty()) {
      return false;
    }
    double known = length(determined.stream().mapToDouble(effectOfMove).toArray()).orElse(0);
    return !undetermined.stream()
        .mapToDouble(effectOfMove)
        .allMatch(effect -> Math.abs(effect) <= NEGLIGIBLE * known);
  }

  private double[] effects(ToDoubleFunction<double[]> effectOfMove) {
    var effects = new double[isOpen(effectOfMove) ? 0 : deviations.size()];
    Arrays.setAll(effects, k -> effectOfMove.applyAsDouble(deviations.get(k)));
    return effects;
  }

  public static OptionalDouble length(double[] effects) {
    double length = Math.sqrt(Triangle.dot(effects, effects));
    return length > 0 && Double.isFinite(length)
        ? OptionalDouble.of(length)
        : OptionalDouble.empty();
  }
}
