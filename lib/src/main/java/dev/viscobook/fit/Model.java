package dev.viscobook.fit;

import dev.viscobook.InputException;
import dev.viscobook.data.Dataset;
import dev.viscobook.data.Summarized;
import dev.viscobook.data.Summary;
import dev.viscobook.data.Variable;
import dev.viscobook.fit.internal.Wording;
import dev.viscobook.fit.internal.diagnostics.PoleSearch;
import dev.viscobook.fit.internal.export.LatexSyntax;
import dev.viscobook.fit.internal.optimiser.FiniteDifferences;
import dev.viscobook.fit.internal.optimiser.FitOptions;
import dev.viscobook.fit.internal.optimiser.PlainCoordinates;
import dev.viscobook.internal.formula.Formula;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An equation with adjustable parameters, which finds its own starting values. Use a built-in one
 * such as {@code VftTait.model()}, write one with {@link #define}, or extend this class. A model is
 * immutable, and is used by several threads at once.
 */
public abstract class Model implements Summarized {
  private final String name;
  private final Variable response;
  private final List<Variable> inputs;
  private final List<Parameter> parameters;

  /** Declares what the model calculates, from what, and with which parameters. */
  protected Model(
      String name, Variable response, List<Variable> inputs, List<Parameter> parameters) {
    this.name = name;
    this.response = response;
    this.inputs = List.copyOf(inputs);
    this.parameters = List.copyOf(parameters);
    if (inputs.isEmpty()) {
      throw new InputException(name + " has no input. Name one, such as Variable.TEMPERATURE.");
    }
    var seen = new HashSet<String>();
    for (String symbol : symbols()) {
      if (!seen.add(symbol)) {
        throw new InputException(name + " uses the name " + symbol + " twice. Rename one.");
      }
    }
  }

  /**
   * Begins a model of your own.
   *
   * <pre>{@code
   * Model.define("power law", Variable.VISCOSITY, Variable.TEMPERATURE)
   *     .withParameter("a", 1, "mPa·s")
   *     .withParameter("n", -3)
   *     .as("a*(T/300)^n");
   * }</pre>
   */
  public static ModelDefinition define(String name, Variable response, Variable... inputs) {
    return new ModelDefinition(name, response, List.of(inputs), List.of(), List.of());
  }

  /** The name, such as {@code vft-tait}. */
  public final String name() {
    return name;
  }

  /** What the model calculates. */
  public final Variable response() {
    return response;
  }

  /** What it calculates that from, in order. */
  public final List<Variable> inputs() {
    return inputs;
  }

  /** Its parameters, in order. */
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** Fits the model by least squares. */
  public final Fit fit(Dataset data) {
    return fitter().fit(data);
  }

  /** A fitter whose loss, weights and constraints can be chosen. */
  public final Fitter fitter() {
    return new Fitter(this, FitOptions.defaults(residual()));
  }

  /** Compares given coefficients, such as printed ones, with the data. Nothing is adjusted. */
  public final Fit evaluate(Dataset data, double... coefficients) {
    return fitter().given(data, coefficients);
  }

  /** The bare equation, for trying many coefficients quickly. It is NaN where it is undefined. */
  public final Equation bareEquation() {
    return this::value;
  }

  /**
   * The bare equation, for the optimiser: unchecked, and NaN where it is undefined. {@link
   * Fit#at(double...)} is the checked form.
   */
  protected abstract double value(double[] parameters, double[] inputs);

  /**
   * Fills {@code gradient} with the derivatives by each parameter; by differences unless
   * overridden.
   *
   * @return the model's value
   */
  protected double gradient(double[] parameters, double[] inputs, double[] gradient) {
    return FiniteDifferences.gradient(this::value, parameters, inputs, gradient);
  }

  /** Starting parameters, best guess first. Override this or {@link #coordinates}. */
  protected List<double[]> starts(Observations data) {
    throw new FitException(name + " has no starting values. Give them with fitter().withStart.");
  }

  /** The coordinates to fit in; by default the parameters themselves, from {@link #starts}. */
  protected Coordinates coordinates(Observations data) {
    return new PlainCoordinates(this::gradient, () -> starts(data));
  }

  /** The residual that suits this kind of measurement. */
  protected Residual residual() {
    return response.equals(Variable.VISCOSITY) ? Residual.RELATIVE : Residual.ABSOLUTE;
  }

  /** Throws a {@link FitException} that says what to do, if the data do not suit the model. */
  protected void check(Observations data) {}

  /** Doubts that are peculiar to this model; by default, a search for poles among the data. */
  protected List<String> warnings(double[] parameters, Observations data) {
    return PoleSearch.warnings(at -> value(parameters, at), inputs, data.points());
  }

  /** Doubts about one calculated value, beyond its lying outside the data. */
  protected List<String> warningsAt(double[] parameters, double[] inputs) {
    return List.of();
  }

  /** For a fit in stages: the stage, from 0, that uses a point. */
  protected int stageOfPoint(double[] inputs) {
    return 0;
  }

  /** For a fit in stages: the stage that adjusts a parameter and the coordinate at its position. */
  protected int stageOfParameter(int index) {
    return 0;
  }

  /** What a saved fit needs, beside the name, to make this model again. */
  public Map<String, String> settings() {
    return Map.of();
  }

  /**
   * The equation as text, such as {@code E = E0 + E1*T; A*exp(B/T)*(1 + p/E)^F}, from which the
   * exports are made. It may use {@code + - * / ^}, {@code pi}, and {@code exp ln log10 sqrt abs
   * sin cos atan}.
   */
  public Optional<String> formula() {
    return Optional.empty();
  }

  /** The equation in LaTeX, without delimiters; by default, typeset from the formula. */
  public Optional<String> latex() {
    return parsedFormula().map(formula -> LatexSyntax.equation(response.symbol(), formula));
  }

  final Optional<Formula> parsedFormula() {
    return formula().map(text -> Formula.parse(text, symbols()));
  }

  /** The parameters' names, then the inputs' symbols. */
  final List<String> symbols() {
    var symbols = new ArrayList<String>();
    parameters.forEach(parameter -> symbols.add(parameter.name()));
    inputs.forEach(input -> symbols.add(input.symbol()));
    return symbols;
  }

  final int indexOf(String parameter) {
    for (int j = 0; j < parameters.size(); j++) {
      if (parameters.get(j).name().equals(parameter)) {
        return j;
      }
    }
    throw new InputException(
        "%s has no parameter %s. Choose from %s."
            .formatted(
                name, parameter, String.join(", ", symbols().subList(0, parameters.size()))));
  }

  @Override
  public Summary summary() {
    Summary titled = Summary.titled(name);
    String declared =
        parameters.stream()
            .map(p -> p.unit().isEmpty() ? p.name() : p.name() + " (" + p.unit() + ")")
            .collect(Collectors.joining(", "));
    return latex()
        .map(titled::withEquation)
        .orElse(titled)
        .withText(
            "Gives "
                + Wording.signature(response, inputs)
                + ". Parameters: "
                + (declared.isEmpty() ? "none" : declared)
                + ".");
  }

  @Override
  public String toString() {
    return name + formula().map(text -> ": " + text).orElse("");
  }
}
