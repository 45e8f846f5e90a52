package org.fieldcast.internal.geodata;

/** A pair of plane coordinates: x to the east (or a column), y to the north (or a row). */
public record Xy(double x, double y) {
  /** What a projection gives outside its domain. */
  public static final Xy NOWHERE = new Xy(Double.NaN, Double.NaN);

  /** Returns the distance from the origin. */
  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
