// Draws the maps that MapMovie.java packs.
const { box, palette, symbol, lines, pixels: [columns, rows] } = data;
const LEFT = 70, TOP = 12, BAR = 660, BRIGHTEST = palette.length - 1;
const HEIGHT = Math.max(rows, 150);
const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
const css = colour => `#${colour.toString(16).padStart(6, "0")}`;

async function codesOf(frame) {
  const inflated = new Response(bytesOf(frame.codes)).body.pipeThrough(new DecompressionStream("deflate"));
  const both = new Uint8Array(await new Response(inflated).arrayBuffer());
  return both.subarray(log.checked ? columns * rows : 0);
}

async function paint(frame) {
  const scale = Number(log.checked);
  const codes = await codesOf(frame);
  if (frame !== frames[slider.value] || scale !== Number(log.checked)) return; // a later one is on its way
  const [from, to] = frame.ranges[scale];
  const filled = frames.filter(each => each.size > 0);
  const ranges = (fit.checked || filled.length === 0 ? [frame] : filled).map(each => each.ranges[scale]);
  const high = Math.max(...ranges.map(range => range[1]));
  const low = Math.max(scale ? high - 20 : -Infinity, Math.min(...ranges.map(range => range[0])));
  const colours = palette.map((_, code) => {
    const value = frame.size > 0 ? from + (to - from) * code / BRIGHTEST : scale ? low : 0;
    return palette[Math.max(0, Math.min(BRIGHTEST, Math.round(BRIGHTEST * (value - low) / (high - low))))];
  }).concat(parseInt(NEGATIVE.slice(1), 16), 0xffffff);
  const image = new ImageData(columns, rows), words = new DataView(image.data.buffer);
  for (let k = 0; k < columns * rows; k++) words.setUint32(4 * k, colours[codes[k]] * 256 + 255);
  canvas.getContext("2d").putImageData(image, 0, 0);
  map.setAttribute("href", canvas.toDataURL());
  const bar = axis(low, high, 0, TOP + HEIGHT, TOP, log.checked);
  marks.replaceChildren();
  bar.ticks.forEach(tick => add(marks, "text", { x: BAR + 22, y: bar.at(tick) + 4 }, bar.name(tick)));
  if (codes.subarray(0, columns * rows).includes(BRIGHTEST + 1)) {
    add(marks, "text", { x: BAR - 10, y: TOP + HEIGHT + 36, fill: NEGATIVE }, "red is negative");
  }
}

panels.setAttribute("viewBox", `0 0 760 ${TOP + HEIGHT + 44}`);
const map = add(panels, "image", { id: "map", x: LEFT, y: TOP, width: columns, height: rows });
const marks = add(panels, "g", {});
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
add(panels, "text", { x: BAR + 4, y: TOP + HEIGHT + 17, "font-size": 15 }, symbol);
palette.forEach((colour, code) => add(panels, "rect", {
  x: BAR, y: TOP + HEIGHT * (1 - (code + 1) / palette.length), width: 16, height: HEIGHT / palette.length + 0.7, fill: css(colour),
}));
// A wave that spreads soon fades beside its start, but hot and cold should keep their colours.
fit.checked = data.fit;
show(paint, lines);
