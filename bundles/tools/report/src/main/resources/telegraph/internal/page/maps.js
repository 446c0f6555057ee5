// Draws the maps that MapMovie.java packs.
const { box, layers, lines, body } = data, { columns, rows } = body;
const LEFT = 70, TOP = 12, BAR = 660, BRIGHTEST = layers[0].palette.length - 1, SOLID = BRIGHTEST + 2;
const HEIGHT = Math.max(rows, 150);
const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
const css = colour => `#${colour.toString(16).padStart(6, "0")}`;

// Each row is stored as its difference from the one above.
async function codesOf(packed) {
  const inflated = new Response(bytesOf(packed.codes)).body.pipeThrough(new DecompressionStream("deflate"));
  const codes = new Uint8Array(await new Response(inflated).arrayBuffer());
  for (let k = packed.columns; k < codes.length; k++) codes[k] += codes[k - packed.columns];
  return codes;
}

// The code at a pixel of the picture, from the four nearest of a map that may have fewer.
function codeAt(packed, codes, i, j) {
  const x = Math.max(0, Math.min(packed.columns - 1, (i + 0.5) * packed.columns / columns - 0.5));
  const y = Math.max(0, Math.min(packed.rows - 1, (j + 0.5) * packed.rows / rows - 0.5));
  let sum = 0, coloured = 0, negative = 0;
  for (let k = 0; k < 4; k++) {
    const across = Math.floor(x) + (k & 1), down = Math.floor(y) + (k >> 1);
    const weight = (1 - Math.abs(x - across)) * (1 - Math.abs(y - down)), code = codes[down * packed.columns + across];
    if (code <= BRIGHTEST) {
      sum += weight * code;
      coloured += weight;
    } else if (code < SOLID) {
      negative += weight;
    }
  }
  return negative > coloured ? BRIGHTEST + 1 : coloured > 0 ? Math.round(sum / coloured) : SOLID;
}

const solids = codesOf(body);
let paintings = 0;

async function paint(frame) {
  const own = ++paintings, layer = field.selectedIndex;
  const { palette, symbol } = layers[layer];
  log.disabled = frame.maps[layer].length === 1;
  const logarithmic = log.checked && !log.disabled;
  const mapOf = each => each.maps[layer][Number(logarithmic)];
  const packed = mapOf(frame);
  const [codes, mask] = await Promise.all([codesOf(packed), solids]);
  if (own !== paintings) return; // a later one is on its way
  const varied = frames.map(mapOf).filter(each => each.varies);
  const range = fit.checked || varied.length === 0 ? [packed] : varied;
  const high = Math.max(...range.map(each => each.high));
  const low = Math.max(logarithmic ? high - 20 : -Infinity, Math.min(...range.map(each => each.low)));
  const colours = palette.map((_, code) => {
    const value = packed.varies ? packed.low + (packed.high - packed.low) * code / BRIGHTEST : packed.level ?? low;
    return palette[Math.max(0, Math.min(BRIGHTEST, Math.round(BRIGHTEST * (value - low) / (high - low))))];
  }).concat(parseInt(NEGATIVE.slice(1), 16), 0xffffff);
  const image = new ImageData(columns, rows), words = new DataView(image.data.buffer);
  for (let k = 0; k < mask.length; k++) {
    const code = mask[k] === SOLID ? SOLID : codeAt(packed, codes, k % columns, Math.floor(k / columns));
    words.setUint32(4 * k, colours[code] * 256 + 255);
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
  map.setAttribute("href", canvas.toDataURL());
  const bar = axis(low, high, 0, TOP + HEIGHT, TOP, logarithmic);
  marks.replaceChildren();
  palette.forEach((colour, code) => add(marks, "rect", {
    x: BAR, y: TOP + HEIGHT * (1 - (code + 1) / palette.length), width: 16, height: HEIGHT / palette.length + 0.7, fill: css(colour),
  }));
  bar.ticks.forEach(tick => add(marks, "text", { x: BAR + 22, y: bar.at(tick) + 4 }, bar.name(tick)));
  add(marks, "text", { x: BAR, y: TOP + HEIGHT + 22, "font-size": 15 }, symbol);
  if (codes.includes(BRIGHTEST + 1)) {
    add(marks, "text", { x: BAR - 10, y: TOP + HEIGHT + 36, fill: NEGATIVE }, "red is negative");
  }
}

panels.setAttribute("viewBox", `0 0 760 ${TOP + HEIGHT + 44}`);
const map = add(panels, "image", { id: "map", x: LEFT, y: TOP, width: columns, height: rows });
const marks = add(panels, "g", {});
add(panels, "rect", { x: LEFT, y: TOP, width: columns, height: rows, fill: "none", stroke: "#bbb" });
for (const { path, colour, width } of lines) {
  add(panels, "path", {
    class: "mark", d: path, fill: "none", stroke: colour, "stroke-width": width, "stroke-linecap": "round",
    "vector-effect": "non-scaling-stroke", transform: `translate(${LEFT} ${TOP}) scale(${columns / 8000} ${rows / 8000})`,
  });
}
const x = axis(box[0], box[1], 0, LEFT, LEFT + columns), y = axis(box[2], box[3], 0, TOP + rows, TOP);
x.ticks.forEach(tick => add(panels, "text", { x: x.at(tick), y: TOP + rows + 17, "text-anchor": "middle" }, x.name(tick)));
y.ticks.forEach(tick => add(panels, "text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, y.name(tick)));
add(panels, "text", { x: LEFT + columns / 2, y: TOP + rows + 36, "font-size": 14 }, "x");
add(panels, "text", { x: 4, y: TOP + rows / 2, "font-size": 14 }, "y");
fit.checked = data.fit;
show(paint, lines, layers.map(layer => layer.name));
