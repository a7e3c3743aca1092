package org.namemap.benchmarks;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of ratios that can be believed on a noisy machine.
 *
 * <p>The contenders of a row run in turns, each time in a new process, so a slow spell hits them
 * alike. Each turn gives one ratio, and the row shows the median of those with their range. A
 * control row compares a contender with itself, and so shows how far noise alone moves a median.
 */
final class Comparison {
  /** How often each contender runs. */
  static final int TURNS = Integer.getInteger("turns", 5);

  private static final double MOST_NOISE = 0.15;

  /** One side of a comparison. */
  interface Contender {
    /** Runs once, and returns its cost. */
    double measure() throws Exception;
  }

  private Comparison() {}

  /** Returns what each contender measured in each turn. The one that starts changes each turn. */
  static double[][] inTurns(int turns, List<Contender> contenders) throws Exception {
    double[][] costs = new double[contenders.size()][turns];
    for (int turn = 0; turn < turns; turn++) {
      for (int place = 0; place < contenders.size(); place++) {
        int next = (turn + place) % contenders.size();
        costs[next][turn] = contenders.get(next).measure();
      }
    }
    return costs;
  }

  static double median(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  private static double[] paired(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(turn -> first[turn] / second[turn])
        .sorted()
        .toArray();
  }

  /** Returns a cell such as "1.4 (1.2 to 1.9)". */
  static String ratio(double[] first, double[] second) {
    double[] ratios = paired(first, second);
    return "%s (%s to %s)"
        .formatted(rounded(median(ratios)), rounded(ratios[0]), rounded(ratios[ratios.length - 1]));
  }

  /** Compares two contenders, and returns the cell. */
  static String ratio(int turns, Contender first, Contender second) throws Exception {
    double[][] costs = inTurns(turns, List.of(first, second));
    return ratio(costs[0], costs[1]);
  }

  /** Returns a number with two significant digits. */
  static String rounded(double number) {
    BigDecimal twoDigits = BigDecimal.valueOf(number).round(new MathContext(2));
    int decimals = Math.max(0, 2 - (twoDigits.precision() - twoDigits.scale()));
    return String.format(Locale.ROOT, "%,." + decimals + "f", twoDigits);
  }

  static void header(String... headings) {
    System.out.println(
        "\n| "
            + String.join(" | ", headings)
            + " |\n|---"
            + "|--:".repeat(headings.length - 1)
            + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(cell -> cell instanceof Double number ? rounded(number) : cell.toString())
            .collect(joining(" | ", "| ", " |")));
  }

  /**
   * Ends a table with its control row, and says if the table must not be published.
   *
   * @param column the column of the ratio, counted from 0
   */
  static void control(String title, int column, int turns, Contender contender) throws Exception {
    double[][] costs = inTurns(turns, List.of(contender, contender));
    List<String> cells = new ArrayList<>(List.of("Control: " + title + " against itself"));
    cells.addAll(Collections.nCopies(column - 1, ""));
    cells.add(ratio(costs[0], costs[1]));
    row(cells.toArray());
    if (isTooNoisy(costs[0], costs[1])) {
      System.out.println("\nThe control is off by more than 15%. Do not publish this table.");
    }
  }

  static boolean isTooNoisy(double[] first, double[] second) {
    return Math.abs(median(paired(first, second)) - 1) > MOST_NOISE;
  }
}
