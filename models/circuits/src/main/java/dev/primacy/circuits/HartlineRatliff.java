package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recurrent lateral inhibition in the eye of Limulus, steady (Eq. 4) and dynamic (Eq. 5).
 * Immutable.
 *
 * <pre>{@code
 * r_i = e_i - sum_j k_ij [u_j - r_ij]+     steady: u = r     dynamic: tau du/dt = r - u
 * }</pre>
 */
public final class HartlineRatliff {
  private static final int MAX_CONTACTS = 5_000_000;
  private static final int MOST_SWEEPS = 10_000;
  private static final double TOLERANCE = 1e-13;

  /**
   * The dynamic form.
   *
   * @param response {@code r}
   * @param average {@code u}, the recent average of the response
   */
  public record Layers(Term response, Layer average) {}

  private record Contact(int source, double strength, double threshold) {}

  private final Contact[][] contacts;

  private HartlineRatliff(Contact[][] contacts) {
    this.contacts = contacts;
  }

  /** An eye with the given {@code k_ij} and {@code r_ij}, indexed {@code [target][source]}. */
  public static HartlineRatliff of(double[][] strengths, double[][] thresholds) {
    double[][] k = Matrices.squareCopy("strengths", strengths);
    double[][] r = Matrices.squareCopy("thresholds", thresholds);
    Contact[][] contacts =
        new Contact[Require.sameSize("strengths", k.length, "thresholds", r.length)][];
    Arrays.setAll(
        contacts,
        i ->
            IntStream.range(0, k.length)
                .filter(j -> Require.nonNegative("every strength", k[i][j]) > 0)
                .mapToObj(j -> new Contact(j, k[i][j], r[i][j]))
                .toArray(Contact[]::new));
    return new HartlineRatliff(contacts);
  }

  /**
   * A row of cells, each inhibited alike by the others within the radius; up to 5,000,000 contacts.
   */
  public static HartlineRatliff line(int size, int radius, double strength, double threshold) {
    Require.count("size", size, 1, Network.MAX_VALUES);
    Require.count("radius", radius, 0, size - 1);
    Require.count("the number of contacts", (2L * radius + 1) * size, 1, MAX_CONTACTS);
    Require.nonNegative("strength", strength);
    Require.finite("threshold", threshold);
    Contact[][] contacts = new Contact[size][];
    Arrays.setAll(
        contacts,
        i ->
            IntStream.range(Math.max(0, i - radius), Math.min(size, i + radius + 1))
                .filter(j -> j != i)
                .mapToObj(j -> new Contact(j, strength, threshold))
                .toArray(Contact[]::new));
    return new HartlineRatliff(contacts);
  }

  /**
   * The steady response, which follows the excitation at once. It is found if the strengths are
   * symmetric or each cell's add up to well under 1; otherwise reading it may be refused.
   */
  public Term steady(Term excitation) {
    return excitation.via(Pathway.of("steady", contacts.length, contacts.length, this::solve));
  }

  /** Adds the dynamic form, whose inhibition builds up with the time constant {@code tau}. */
  public Layers addTo(NetworkBuilder net, String name, Term excitation, double timeConstant) {
    double rate = 1 / Require.positive("timeConstant", timeConstant);
    Layer average = net.additive(name + ".average", contacts.length).decay(1).rate(rate);
    Pathway lateral =
        Pathway.of(
            "lateral",
            contacts.length,
            contacts.length,
            (source, target) -> Arrays.setAll(target, i -> inhibition(i, source)));
    Term response = excitation.minus(average.via(lateral)).named(name + ".response");
    return new Layers(response, average.excitedBy(response));
  }

  /** Gauss-Seidel sweeps. For symmetric strengths each one lowers the Liapunov function. */
  private void solve(double[] excitation, double[] response) {
    System.arraycopy(excitation, 0, response, 0, response.length);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean moved = false;
      for (int i = 0; i < response.length; i++) {
        double inhibition = inhibition(i, response);
        double error = excitation[i] - inhibition - response[i];
        moved |= Math.abs(error) > TOLERANCE * (Math.abs(excitation[i]) + inhibition);
        response[i] += error / (1 + selfInhibition(i));
      }
      if (!moved) {
        return;
      }
    }
    throw new PrimacyException(
        "no steady response was found for these strengths; run the dynamic form instead");
  }

  private double inhibition(int cell, double[] activity) {
    double total = 0;
    for (Contact from : contacts[cell]) {
      total += from.strength() * Math.max(activity[from.source()] - from.threshold(), 0);
    }
    return total;
  }

  private double selfInhibition(int cell) {
    for (Contact from : contacts[cell]) {
      if (from.source() == cell) {
        return from.strength();
      }
    }
    return 0;
  }
}
