package dev.viscobook.fit.internal.optimiser;

import dev.viscobook.fit.Coordinates;
import dev.viscobook.fit.Model;
import dev.viscobook.fit.internal.SortedPoints;

/** What is to be fitted and how, with the parts of the model that only the search may call. */
public interface FitTask {
  Model model();

  FitOptions options();

  /** The model's own coordinates for these points. */
  Coordinates coordinates(SortedPoints points);

  /** The parameters themselves as coordinates. */
  Coordinates plainCoordinates();

  /** The stage, from 0, that uses a point. */
  int stageOfPoint(double[] inputs);

  /** The stage that adjusts a parameter. */
  int stageOfParameter(int index);

  /** The number of stages; usually one. */
  default int stages() {
    int last = 0;
    for (int j = 0; j < model().parameters().size(); j++) {
      last = Math.max(last, stageOfParameter(j));
    }
    return last + 1;
  }

  /** The number of parameters that are not fixed. */
  default int adjustable() {
    return model().parameters().size() - options().fixed().size();
  }
}
