package dev.primacy.listelos;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.support.Require;

/**
 * One of the 81 places that the eye can look at.
 *
 * @param number the article's number for it: from 1, row after row, so that 41 is the centre
 */
public record Place(int number) {
  private static final int SIDE = 9;

  /** The shape of every layer that has a cell per place. */
  public static final Shape GRID = Shape.of(SIDE, SIDE);

  /** Where the fixation point is lit, and the fovea of a retinal layer. */
  public static final Place CENTRE = new Place(41);

  /** Refuses a place off the grid. */
  public Place {
    if (number < 1 || number > SIDE * SIDE) {
      throw new PrimacyException("place " + number + " is off the grid, whose places are 1 to 81");
    }
  }

  /** The place with the article's number, from 1 to 81. */
  public static Place numbered(int number) {
    return new Place(number);
  }

  /** The place in a row and a column, both counted from 0. */
  public static Place at(int row, int column) {
    return new Place(GRID.cell(row, column) + 1);
  }

  /** The place of a layer's cell, counted from 0. */
  public static Place ofCell(int cell) {
    return new Place(Require.count("the cell of a place", cell, 0, GRID.size() - 1) + 1);
  }

  /** Its cell in a layer, counted from 0. */
  public int cell() {
    return number - 1;
  }

  /** Its row, counted from 0. */
  public int row() {
    return cell() / SIDE;
  }

  /** Its column, counted from 0. */
  public int column() {
    return cell() % SIDE;
  }

  /** The straight distance to another place, where neighbours are 1 apart. */
  public double distanceTo(Place other) {
    int down = row() - other.row();
    int across = column() - other.column();
    return Math.sqrt(down * down + across * across);
  }

  /** Whether it falls on the retina of an eye at the given place: their numbers are within 40. */
  public boolean isVisibleFrom(Place eye) {
    return Math.abs(number - eye.number) <= CENTRE.cell();
  }

  @Override
  public String toString() {
    return Integer.toString(number);
  }
}
