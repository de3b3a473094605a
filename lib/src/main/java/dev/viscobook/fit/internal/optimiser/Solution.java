package dev.viscobook.fit.internal.optimiser;

import dev.viscobook.fit.Coordinates;
import dev.viscobook.fit.Model;
import dev.viscobook.fit.internal.SortedPoints;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a search ended, in the coordinates that it used and as the model's parameters. */
public final class Solution {
  /** How the parameters came about. The names are part of the saved format. */
  public enum Termination {
    /** They are an optimum. */
    CONVERGED,
    /** The fit had stopped improving while they kept moving. */
    DRIFTING,
    /** The user gave them. */
    GIVEN
  }

  public final FitTask task;
  public final Objective objective;
  public final Bounds bounds;
  public final double[] point;
  public final double[] parameters;
  public final Termination outcome;

  /** The model's value at each observation. */
  public final double[] calculated;

  /** The search's last linearisation, if that was of this same sum of squares. */
  private final @Nullable Linearisation reached;

  Solution(
      FitTask task,
      Objective objective,
      Bounds bounds,
      double[] point,
      double[] parameters,
      Termination outcome,
      @Nullable Linearisation reached) {
    this.task = task;
    this.objective = objective;
    this.bounds = bounds;
    this.point = point;
    this.parameters = parameters;
    this.outcome = outcome;
    this.reached = reached;
    var gradient = new double[point.length];
    calculated = new double[objective.residuals().size()];
    SortedPoints points = objective.residuals().points();
    Arrays.setAll(calculated, i -> objective.coordinates().gradient(point, points.at(i), gradient));
  }

  public Model model() {
    return task.model();
  }

  public Residuals residuals() {
    return objective.residuals();
  }

  public SortedPoints points() {
    return objective.residuals().points();
  }

  public Coordinates coordinates() {
    return objective.coordinates();
  }

  /** The sum of squares near the solution, in the coordinates that are not at a limit. */
  public Linearisation linearisation() {
    int[] free = bounds.inside(point);
    return reached != null && Arrays.equals(reached.free(), free)
        ? reached
        : objective.linearise(point, free);
  }

  public double[] residualValues() {
    var values = new double[calculated.length];
    Arrays.setAll(values, i -> residuals().value(i, calculated[i]));
    return values;
  }

  /** How many parameters were found: neither fixed, nor held by the model for want of data. */
  public int estimated() {
    int moving = 0;
    for (int j = 0; j < point.length; j++) {
      moving += bounds.isHeld(j) ? 0 : 1;
    }
    return outcome == Termination.GIVEN ? task.adjustable() : Math.min(task.adjustable(), moving);
  }
}
