// Draws the frames that Movie.java packs.
(() => {
  "use strict";
  const [slider, play, time, fit, panels, legend, data] =
    ["slider", "play", "time", "fit", "panels", "legend", "movie-data"].map(id => document.getElementById(id));
  const { domain, grids, frames, lines, shades } = JSON.parse(data.textContent);
  const WIDTH = 760, LEFT = 80, RIGHT = 740, HEIGHT = 250, TOP = 12, BOTTOM = 212, GAP = 0xffff;
  const labels = [...new Set(frames.flatMap(frame => frame.curves.map(curve => curve.label)))];
  const last = frames.length - 1;
  let timer = null;

  function unpack({ low, high, codes }) {
    const bytes = atob(codes);
    return Array.from({ length: bytes.length / 2 }, (_, k) => {
      const code = 256 * bytes.charCodeAt(2 * k) + bytes.charCodeAt(2 * k + 1);
      return code === GAP ? NaN : low + (high - low) * code / (GAP - 1);
    });
  }

  function add(parent, name, attributes, text = "") {
    const element = document.createElementNS(panels.namespaceURI, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.textContent = text;
    return parent.appendChild(element);
  }

  // A range with some room, as a map to pixels and its round ticks.
  function axis(least, most, room, from, to) {
    const size = Math.max(Math.abs(least), Math.abs(most));
    const margin = size < 1e-89 ? 1 : most - least > 1e-9 * size ? room * (most - least) : 0.1 * size;
    const low = least - margin, high = most + margin;
    const power = 10 ** Math.floor(Math.log10((high - low) / 7));
    const step = power * [1, 2, 5, 10].find(lead => lead === 10 || lead * power >= (high - low) / 7);
    const ticks = [];
    for (let k = Math.ceil(low / step); k * step <= high; k++) ticks.push(Number((k * step).toPrecision(12)));
    const plain = step >= 1e-4 && step < 1e5;
    return {
      ticks,
      at: value => from + (to - from) * (value - low) / (high - low),
      name: tick => (plain || tick === 0 ? String(tick) : tick.toExponential()).replace("+", "").replaceAll("-", "−"),
    };
  }

  function drawPanel(label, index) {
    const own = frame => frame.curves.filter(curve => curve.label === label);
    const curves = own(frames[slider.value]);
    const fitted = fit.checked && curves.length > 0 ? curves : frames.flatMap(own);
    const x = axis(domain[0], domain[1], 0.02, LEFT, RIGHT);
    const y = axis(Math.min(...fitted.map(c => c.low)), Math.max(...fitted.map(c => c.high)), 0.06, BOTTOM, TOP);
    const panel = add(panels, "g", { transform: `translate(0 ${index * HEIGHT})` });
    for (const { bands, colour } of shades) {
      const d = bands.map(([from, to]) => `M${x.at(from)} ${TOP}H${x.at(to)}V${BOTTOM}H${x.at(from)}z`);
      add(panel, "path", { class: "shade", d: d.join(""), fill: colour });
    }
    for (const tick of y.ticks) {
      add(panel, "path", { d: `M${LEFT} ${y.at(tick)}H${RIGHT}`, stroke: "#0000001a" });
      add(panel, "text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, y.name(tick));
    }
    for (const tick of x.ticks) {
      add(panel, "path", { d: `M${x.at(tick)} ${BOTTOM}v4`, stroke: "#444" });
      add(panel, "text", { x: x.at(tick), y: BOTTOM + 17, "text-anchor": "middle" }, x.name(tick));
    }
    for (const { positions, colour, width } of lines) {
      const d = positions.map(position => `M${x.at(position)} ${TOP}V${BOTTOM}`);
      add(panel, "path", { class: "mark", d: d.join(""), stroke: colour, "stroke-width": width });
    }
    add(panel, "path", { d: `M${LEFT} ${TOP}H${RIGHT}V${BOTTOM}H${LEFT}z`, fill: "none", stroke: "#444" });
    add(panel, "text", { x: 4, y: (TOP + BOTTOM) / 2, "font-size": 15 }, label);
    add(panel, "text", { x: (LEFT + RIGHT) / 2, y: BOTTOM + 34, "font-size": 14 }, "x");
    for (const curve of curves) {
      const xs = unpack(grids[curve.grid]), ys = unpack(curve);
      const drawn = k => !Number.isNaN(xs[k] + ys[k]);
      const d = xs.map((_, k) =>
        drawn(k) ? `${drawn(k - 1) ? "L" : "M"}${x.at(xs[k]).toFixed(1)} ${y.at(ys[k]).toFixed(1)}` : "");
      add(panel, "path", {
        class: "curve", d: d.join(""), fill: "none", stroke: "#0072b2",
        "stroke-width": 1.8, "stroke-linejoin": "round", "stroke-linecap": "round",
      });
    }
  }

  function draw() {
    time.textContent = `t = ${frames[slider.value].time}`;
    slider.setAttribute("aria-valuetext", time.textContent);
    panels.replaceChildren();
    labels.forEach(drawPanel);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = "Play";
  }

  function start() {
    if (slider.valueAsNumber === last) slider.value = 0;
    draw();
    play.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      draw();
      if (slider.valueAsNumber === last) pause();
    }, Math.min(400, 8000 / frames.length));
  }

  for (const { label, colour, width } of [...lines, ...shades]) {
    const key = legend.appendChild(document.createElement("span"));
    const sample = key.appendChild(document.createElement("i"));
    Object.assign(sample.style, { background: colour, width: `${Math.ceil(width ?? 14)}px` });
    key.append(label);
  }
  panels.setAttribute("viewBox", `0 0 ${WIDTH} ${labels.length * HEIGHT}`);
  slider.max = last;
  slider.addEventListener("input", () => { pause(); draw(); });
  fit.addEventListener("change", draw);
  play.addEventListener("click", () => (timer === null ? start() : pause()));
  draw();
})();
