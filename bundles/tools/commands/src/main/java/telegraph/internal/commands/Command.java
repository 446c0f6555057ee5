package telegraph.internal.commands;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/** Every command, with what {@code help} says about it. */
public enum Command {
  RUN(
      "[CASE-FILE] [key=value ...]",
      "one simulation",
      "Without settings it solves the paper's periodic problem. For transport through a slab, give"
          + " model=slab epsilon=1, walls, and materials or formulas; docs/problems.md tells how. A shape, as in inside=disc(0,0,1), puts the case in the plane; see docs/plane.md. With tolerance it refines itself."
          + " With out=DIR it saves the solution, its history and plots; from=DIR continues such a run.",
      "run model=slab epsilon=1 domain=0,2 left=1 right=vacuum end=steady out=slab",
      "model epsilon ordinates domain walls left right materials scattering absorption source"
          + " interfaces inside holes rho0 end tolerance dt cells degree stabilization probe snapshots from"),
  COMPARE(
      "[CASE-FILE] [key=a,b ...]",
      "run every combination of lists",
      "A case that fails is a row that says why. plot-x=solve_seconds plots precision against work.",
      "compare degree=1,2 stabilization=dod,merge",
      "threads"),
  CONVERGE(
      "[CASE-FILE] [key=a,b ...]",
      "refine cells, time steps or ordinates, and find the orders",
      "It refines the first of cells, steps, dt and ordinates that is a list, or else"
          + " cells=16,32,64,128. For time, and where no exact solution is known, orders come from"
          + " the differences of successive solutions. None is shown at round-off.",
      "converge cells=32 steps=10,20,40,80 stepping=implicit tableau=ars222,ars443",
      "cells steps dt ordinates exact"),
  ASYMPTOTIC(
      "[CASE-FILE] [key=a,b ...]",
      "distance to the diffusion limit as epsilon falls",
      "Both runs start from the same rho, with a well-prepared g, and take the same steps."
          + " Unless given, epsilon runs from 0.1 to 1e-16.",
      "asymptotic cells=16 tableau=ars443,ssp2-332",
      "model walls tableau dt end"),
  CONDITION(
      "[CASE-FILE] [key=a,b ...]",
      "condition number of the implicit Euler matrix",
      "Of the heat equation; of the model itself for slab, or if epsilon or model is a list."
          + " In the energy's norm and at exactly dt; without dt, at the step of the paper's table.",
      "condition cells=128 degree=0,1,2 stabilization=none,dod",
      "stabilization cuts epsilon dt"),
  VERIFY(
      "[CASE-FILE] [key=a,b ...]",
      "check the operators and the tableau",
      "With walls, materials or model=slab, also the wall forms, the balance of mass and the"
          + " velocities. For a conservation law, its identities, the Riemann solver and the scheme."
          + " The exit status is 1 if a check fails.",
      "verify stabilization=ghost-penalty degree=3",
      "stabilization degree flux tableau"),
  SPECTRUM(
      "[CASE-FILE] [key=a,b ...]",
      "eigenvalues of the semidiscrete operator",
      "For one case, format=csv lists them, and out=DIR plots them. With dt or steps, it also"
          + " says whether that step is stable.",
      "spectrum cells=16 model=advection dt=0.04",
      "model cells stabilization dt"),
  CFL(
      "[CASE-FILE] [key=a,b ...]",
      "the largest stable step",
      "From the eigenvalues of the whole step, to 0.5%. auto_dt is what dt=auto takes."
          + " For a conservation law, from noise on a uniform flow; it also gives the largest courant.",
      "cfl cells=16 \"cuts=3:1e-6;3:1e-3;3:0.3\" stabilization=dod,none out=limits",
      "epsilon cuts stepping tableau"),
  TUNE(
      "[CASE-FILE] [key=value ...]",
      "the lambda that minimises the worst operator norm",
      "For any stabilization that has a setting lambda, over its whole range and small cells of"
          + " every size.",
      "tune degree=1",
      "stabilization degree flux"),
  SHAPES(
      "[DRAWING | CASE-FILE] [key=value ...]",
      "list the shapes of a case or a drawing, and solve nothing",
      "Each region or layer with its area, box and unit. With out=DIR it draws them. A drawing is a DXF, SVG, GeoJSON, WKT, airfoil or table of vertices; docs/drawings.md tells how they are read.",
      "shapes config/balcony.dxf out=layers",
      "inside holes materials snap"),
  EXPORT(
      "[CASE-FILE] out=DIR [key=value ...]",
      "write the operators in Matrix Market format",
      "M.mtx, Dminus.mtx, Dplus.mtx, Dcentral.mtx and nodes.csv; and the wall forms, coefficients"
          + " and ordinates of a problem that has them. In the plane: M.mtx, Dxminus.mtx and its five kin, L.mtx and basis.csv.",
      "export cells=16 out=operators",
      "cells degree basis cuts stabilization"),
  REPRODUCE(
      "[out=DIR]",
      "every figure and table of the paper, with index.html",
      "The folder is 'reproduction' unless given. The exit status is 1 if a check fails.",
      "reproduce out=paper"),
  VALIDATE(
      "[out=DIR]",
      "published transport benchmarks beside ours, with index.html",
      "It solves the problems of Reed, DISORT, Heaslet and Warming, Hopf, and Bennett and McClarren"
          + " afresh, and five in the plane, and shows what cut cells gain. Their case files are in"
          + " config/published. The folder is 'validation' unless given. The exit status is 1 if a"
          + " check fails.",
      "validate out=checked"),
  LIST(
      "[KIND]",
      "the installed services",
      "Of two with one name, the higher service ranking wins.",
      "list stabilization"),
  SCAFFOLD(
      "KIND NAME DIR",
      "write a Maven project for a new bundle",
      "KIND is stabilization, flux, tableau, mesh, basis, velocities, law or riemann. DIR must be new or empty.",
      "scaffold stabilization my-penalty my-penalty"),
  SHELL(
      "",
      "the interactive Gogo shell",
      "Tab completes, Ctrl-C stops a run, and Ctrl-D or exit leaves.",
      "shell"),
  SCRIPT(
      "FILE [ARG...]",
      "run a Gogo script",
      "The arguments are $1, $2, ... The first command that fails ends the script.",
      "script config/swap-tour.gosh"),
  START(
      "[CASE-FILE] [key=value ...]",
      "open a simulation (shell and scripts)",
      "It replaces the open one. With bundle numbers or URLs, it is Felix's start.",
      "start cells=32 epsilon=0.01"),
  ADVANCE(
      "[TIME]",
      "advance the open simulation to a time",
      "Without a time, to end. It uses the bundles that are installed now.",
      "advance 0.5"),
  SWAP(
      "key=value ...",
      "change settings of the open simulation",
      "Walls, materials, sources and ordinates may change too. The state is carried over by L2"
          + " projection. A swap that fails changes nothing.",
      "swap stabilization=merge degree=3"),
  STATUS("", "the results of the open simulation so far", "The keys are those of run.", "status"),
  SAVE("DIR", "save the open simulation", "It writes what run out=DIR does.", "save results"),
  HELP(
      "[COMMAND | KEY | settings | models]",
      "explain a command or a setting, or list the settings",
      "",
      "help converge");

  /** All that the commands with cases of their own take. */
  static final List<String> WITHOUT_CASE = List.of("out", "format", "threads");

  private final String arguments;
  private final String summary;
  private final String details;
  private final String example;
  private final String keys;

  Command(String arguments, String summary, String details, String example) {
    this(arguments, summary, details, example, "");
  }

  Command(String arguments, String summary, String details, String example, String keys) {
    this.keys = keys;
    this.arguments = arguments;
    this.summary = summary;
    this.details = details;
    this.example = example;
  }

  public static Optional<Command> find(String word) {
    for (Command command : values()) {
      if (command.word().equalsIgnoreCase(word)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  public static Command of(String word) {
    Optional<Command> command = find(word);
    if (command.isEmpty()) {
      throw new InputException(Words.unknown("command", word, words()));
    }
    return command.get();
  }

  public static List<String> words() {
    return Stream.of(values()).map(Command::word).toList();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean takesSettings() {
    return arguments.contains("=");
  }

  /** Whether it takes a case, and not just the few settings of {@link #WITHOUT_CASE}. */
  public boolean takesCase() {
    return arguments.contains("key=");
  }

  boolean takesLists() {
    return arguments.contains("=a,b");
  }

  /** The settings that say most about what it does. */
  public List<String> keys() {
    if (takesSettings() && !takesCase()) {
      return WITHOUT_CASE;
    }
    return keys.isEmpty()
        ? List.of()
        : List.of(
            (keys + (takesLists() ? " plot-x plot-y columns" : "") + " out format").split(" "));
  }

  /** Whether it works on a simulation that stays open between commands. */
  public boolean isLive() {
    return compareTo(START) >= 0 && compareTo(SAVE) <= 0;
  }

  String usage() {
    return ("usage: " + word() + " " + arguments).strip();
  }

  String summary() {
    return summary;
  }

  String details() {
    return details;
  }

  String example() {
    return example;
  }
}
