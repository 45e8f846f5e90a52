package org.fieldcast.internal.geodata.tiff;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFCompressor;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.Deflater;

/**
 * Deflates a tile at the quickest level. A field's values are noisy to their last bits, so where
 * few repeat, a search for repeats would take most of the time and save next to nothing.
 */
final class TileDeflater extends TIFFCompressor {
  static final String NAME = "ZLib";

  private static final int SAMPLES = 251;

  private final byte[] buffer = new byte[1 << 16];

  TileDeflater() {
    super(NAME, BaselineTIFFTagSet.COMPRESSION_ZLIB, true);
  }

  @Override
  public int encode(byte[] bytes, int offset, int width, int height, int[] bits, int stride)
      throws IOException {
    int cellBytes = bits[0] / Byte.SIZE;
    if (stride != width * cellBytes) {
      throw new IllegalArgumentException("a tile's rows must follow one another");
    }
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      if (isNoisy(bytes, offset, width * height, cellBytes)) {
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
      }
      deflater.setInput(bytes, offset, height * stride);
      deflater.finish();
      while (!deflater.finished()) {
        stream.write(buffer, 0, deflater.deflate(buffer));
      }
      return deflater.getTotalOut();
    } finally {
      deflater.end();
    }
  }

  private static boolean isNoisy(byte[] bytes, int offset, int cells, int cellBytes) {
    int repeats = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int at = offset + sample * (cells / SAMPLES) * cellBytes;
      int next = at + cellBytes;
      repeats += Arrays.equals(bytes, at, next, bytes, next, next + cellBytes) ? 1 : 0;
    }
    return repeats < SAMPLES / 8;
  }
}
