package org.fieldcast.internal.geodata.tiff;

import static org.fieldcast.internal.geodata.tiff.GeoTiffWriter.TILE;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.fieldcast.internal.geodata.grid.Window;
import org.fieldcast.internal.geodata.raster.Coverages;

/** An image for GeoTools' writer that fetches each tile when the writer comes to it. */
final class TiledImage extends BufferedImage {
  private final Band.Type type;
  private final Window shape;
  private final List<Window> windows;
  private final GeoTiffWriter.Tiles tiles;
  private final float[] cells = new float[TILE * TILE];
  private int held = -1;

  /** Lays the windows' tiles over a shape, row by row. Any tile after them has no data. */
  TiledImage(Band.Type type, Window shape, List<Window> windows, GeoTiffWriter.Tiles tiles) {
    this(Coverages.grey(type.dataType), type, shape, windows, tiles);
  }

  private TiledImage(
      ColorModel grey,
      Band.Type type,
      Window shape,
      List<Window> windows,
      GeoTiffWriter.Tiles tiles) {
    super(grey, grey.createCompatibleWritableRaster(TILE, TILE), false, null);
    this.type = type;
    this.shape = shape;
    this.windows = windows;
    this.tiles = tiles;
  }

  @Override
  public int getWidth() {
    return shape.width();
  }

  @Override
  public int getHeight() {
    return shape.height();
  }

  /** Returns cells that lie within one tile. */
  @Override
  public Raster getData(Rectangle part) {
    int index = part.y / TILE * ((shape.width() + TILE - 1) / TILE) + part.x / TILE;
    if (index != held) {
      fetch(index);
      held = index;
    }
    return getRaster()
        .createChild(part.x % TILE, part.y % TILE, part.width, part.height, part.x, part.y, null);
  }

  private void fetch(int index) {
    Arrays.fill(cells, type.noData());
    if (index < windows.size()) {
      int width = windows.get(index).width();
      try {
        float[] values = tiles.values(index);
        for (int row = 0; row < windows.get(index).height(); row++) {
          copyRow(values, row, width);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (getRaster().getDataBuffer() instanceof DataBufferFloat floats) {
      System.arraycopy(cells, 0, floats.getData(), 0, cells.length);
    } else {
      getRaster().setSamples(0, 0, TILE, TILE, 0, cells);
    }
  }

  private void copyRow(float[] values, int row, int width) {
    for (int i = 0; i < width; i++) {
      float value = values[row * width + i];
      if (!Float.isNaN(value)) {
        cells[row * TILE + i] = type == Band.Type.FLOAT32 ? value : (float) Math.round(value);
      }
    }
  }
}
