package telegraph.internal.plot;

import java.awt.Color;

/** The colours of a map, from its least value to its greatest. */
public enum Palette {
  /** Samples of viridis (Smith and van der Walt, CC0), whose lightness rises evenly. */
  VIRIDIS(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
  /** From cold to hot, and light enough throughout for dark lines to show. */
  THERMAL(0x5f93d6, 0x8fc3e6, 0xc4e6e0, 0xf6f2b0, 0xfbcd82, 0xf59a62, 0xe8604c),
  /** From white to black, quickly at first, so that weak waves show beside a shock. */
  SCHLIEREN(
      0xffffff, 0xc6c9ce, 0x8a8f98, 0x5a606b, 0x383d47, 0x21252d, 0x12151a, 0x080a0d, 0x000000),

  /** A ground for the lines of a mesh. */
  PALE(0xeef4fa, 0xb5d4ee, 0x8f9fe0, 0xb070c8);

  private final int[] samples;

  Palette(int... samples) {
    this.samples = samples;
  }

  /** The colour at a place below 1 on the bar, as 0xRRGGBB. */
  public int colour(double share) {
    double at = share * (samples.length - 1);
    float[] rgb = new Color(samples[(int) at]).getRGBColorComponents(null);
    float[] next = new Color(samples[(int) at + 1]).getRGBColorComponents(null);
    for (int k = 0; k < rgb.length; k++) {
      rgb[k] += (float) (at % 1) * (next[k] - rgb[k]);
    }
    return new Color(rgb[0], rgb[1], rgb[2]).getRGB() & 0xffffff;
  }
}
