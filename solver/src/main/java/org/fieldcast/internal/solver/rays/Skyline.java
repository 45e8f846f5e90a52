package org.fieldcast.internal.solver.rays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fieldcast.internal.solver.Subdivision;
import org.fieldcast.internal.solver.TerrainProfile;

/**
 * A profile as its mast sees it. The shortest way from the antenna to any point is a string pulled
 * taut over the ground, and all such strings run along the upper convex hull of the points passed.
 *
 * <p>Where an index names a horizon, 0 stands for the antenna itself: nothing hides it. Not
 * thread-safe.
 */
public final class Skyline {
  /**
   * The earth bulges 1.5 cm over this length, so the points of such a profile hold its horizons.
   */
  private static final double LONGEST_SEGMENT_M = 1000;

  /** A point this near a receiver's range is the ground under it, and no obstacle. */
  private static final double SAME_M = 1e-3;

  private final TerrainProfile profile;
  private final double curvaturePerM;
  private final double[] x;
  private final double[] groundM;
  private final Point antenna;

  /** For each point, the earlier one over which the antenna's string reaches it. */
  private final int[] horizons;

  /** For each point, the one up to it that the antenna sees highest. */
  private final int[] crests;

  /** Where the last search ended. Callers move along the profile, so the next ends near it. */
  private int cursor;

  /** Takes the antenna's height over the profile's first point. */
  public Skyline(TerrainProfile profile, double curvaturePerM, double mastM) {
    this.profile = Subdivision.of(profile, LONGEST_SEGMENT_M);
    this.curvaturePerM = curvaturePerM;
    x = this.profile.distancesM();
    groundM = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      groundM[i] = this.profile.heightsM()[i] - curvaturePerM * x[i] * x[i] / 2;
    }
    antenna = new Point(0, groundM[0] + mastM);
    double[] withMastM = groundM.clone();
    withMastM[0] = antenna.zM();
    horizons = horizons(x, withMastM, 1);
    crests = new int[x.length];
    for (int i = 1; i < x.length; i++) {
      crests[i] = horizons[i] == 0 ? i : crests[i - 1];
    }
  }

  /**
   * Returns each point's horizon among the points before it (direction 1) or after it (-1). The
   * horizons chain along the upper hull, so finding them all takes linear time.
   */
  public static int[] horizons(double[] x, double[] z, int direction) {
    int first = direction > 0 ? 0 : x.length - 1;
    int[] horizons = new int[x.length];
    horizons[first] = first;
    for (int i = first + direction; i >= 0 && i < x.length; i += direction) {
      horizons[i] = horizon(x, z, horizons, i - direction, x[i], z[i]);
    }
    return horizons;
  }

  /** Follows the chain of horizons from a point to the one that a place beyond it sees highest. */
  public static int horizon(
      double[] x, double[] z, int[] horizons, int from, double atXM, double atZM) {
    int near = from;
    while (horizons[near] != near) {
      int far = horizons[near];
      double turn = (z[far] - atZM) * (x[near] - atXM) - (z[near] - atZM) * (x[far] - atXM);
      if (turn * (atXM - x[far]) > 0) {
        break;
      }
      near = far;
    }
    return near;
  }

  /** Returns the profile, with the points that were added to carry the earth's curvature. */
  public TerrainProfile profile() {
    return profile;
  }

  public Point antenna() {
    return antenna;
  }

  /** Returns one of the profile's points. */
  public Point ground(int index) {
    return new Point(x[index], groundM[index]);
  }

  /** Returns the place at a height above sea level. */
  public Point at(double distanceM, double altitudeM) {
    return new Point(distanceM, altitudeM - curvaturePerM * distanceM * distanceM / 2);
  }

  /** Returns the place at a height above the ground. */
  public Point above(double distanceM, double heightM) {
    int i = before(distanceM);
    return at(distanceM, profile.heightsM()[i] + profile.slope(i) * (distanceM - x[i]) + heightM);
  }

  /** Returns the last of the profile's points before a place. */
  public int before(Point place) {
    return before(place.xM());
  }

  private int before(double distanceM) {
    while (cursor > 0 && x[cursor] > distanceM - SAME_M) {
      cursor--;
    }
    while (cursor < x.length - 2 && x[cursor + 1] <= distanceM - SAME_M) {
      cursor++;
    }
    return cursor;
  }

  /** Returns the point before a place that the antenna sees highest, or 0 if there is none. */
  public int crest(Point place) {
    return crests[before(place)];
  }

  /**
   * Returns the last edge over which the antenna's string reaches a place, or 0 if it is in view.
   */
  public int horizon(Point place) {
    int last = before(place);
    int crest = crests[last];
    if (crest == 0 || antenna.slopeTo(place) >= slope(crest, antenna)) {
      return 0;
    }
    // The crest hides the place, so the chain ends there at the latest.
    int near = last;
    while (near != crest && slope(horizons[near], place) <= slope(near, place)) {
      near = horizons[near];
    }
    return near;
  }

  /** Returns the string to a place: the antenna, each edge that it touches, and the place. */
  public List<Point> string(Point place) {
    List<Point> string = new ArrayList<>();
    string.add(place);
    for (int edge = horizon(place); edge > 0; edge = horizons[edge]) {
      string.add(ground(edge));
    }
    string.add(antenna);
    Collections.reverse(string);
    return string;
  }

  /** Returns the steepest slope, up or down, of the string to a place. It is at one of the ends. */
  public double steepness(Point place) {
    int edge = horizon(place);
    return edge == 0
        ? Math.abs(antenna.slopeTo(place))
        : Math.max(slope(crest(place), antenna), -slope(edge, place));
  }

  private double slope(int index, Point place) {
    return (place.zM() - groundM[index]) / (place.xM() - x[index]);
  }
}
