
// Draws each element that has a Plot in its data-plot attribute.
(() => {
  const DAY_SECONDS = 86400;
  const PRINT_WIDTH = 680;
  const INK = "#33404d";
  const AXIS = { stroke: INK, grid: { stroke: "#e3e7eb", width: 1 }, ticks: { show: false } };
  const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  // Viridis, reversed: it darkens evenly, whatever colours one can see.
  const RAMP = [[253, 231, 37], [94, 201, 98], [33, 145, 140], [59, 82, 139], [68, 1, 84]];

  const number = (value) => value.toLocaleString("en-US", { maximumFractionDigits: Math.abs(value) < 10 ? 3 : 0 });

  function lines(host, plot) {
    const timed = plot.kind === "time";
    const count = plot.lines[0].values.length;
    const xs = Array.from({ length: count }, (_, step) =>
      timed ? plot.start_seconds + step * plot.step_seconds + (step >= plot.leap_step ? DAY_SECONDS : 0) : step + 1);

    // Each stacked area is drawn up to its running sum, the tallest first.
    let sums = xs.map(() => 0);
    const stacked = plot.lines.filter((line) => line.style === "stack")
      .map((line) => ({ ...line, drawn: (sums = sums.map((sum, step) => sum + line.values[step])) })).reverse();
    const all = [...stacked, ...plot.lines.filter((line) => line.style !== "stack").map((line) => ({ ...line, drawn: line.values }))];
    const hasShare = all.some((line) => line.style === "share");
    const inUnit = (unit) => (_, ticks) => ticks.map((tick) => `${number(tick)}${unit === "%" ? "" : " "}${unit}`);

    const chart = new uPlot({
      width: host.clientWidth,
      height: 280,
      tzDate: timed ? (seconds) => uPlot.tzDate(new Date(seconds * 1000), plot.zone) : undefined,
      scales: { x: { time: timed }, y: { range: (_, least, most) => [Math.min(0, least), plot.unit === "%" ? 100 : most * 1.05] }, share: { range: [0, 100] } },
      axes: [
        timed
          ? { ...AXIS, space: 64, values: [[28 * DAY_SECONDS, "{MMM}"], [DAY_SECONDS, "{D} {MMM}"], [1, "{HH}:{mm}", null, null, "\n{D} {MMM}"]] }
          : { ...AXIS, values: inUnit("h"), incrs: [1, 2, 6, 12, 24, 48, 96] },
        { ...AXIS, size: 68, values: inUnit(plot.unit) },
        ...(hasShare ? [{ ...AXIS, scale: "share", side: 1, size: 44, grid: { show: false }, values: inUnit("%") }] : []),
      ],
      series: [
        timed ? { label: "Time", value: "{WWW} {D} {MMM} {HH}:{mm}" } : { label: "Hours" },
        ...all.map((line) => ({
          label: line.label,
          scale: line.style === "share" ? "share" : "y",
          stroke: line.colour,
          fill: line.style === "stack" ? line.colour : undefined,
          width: line.style === "stack" ? 0.5 : 1.5,
          dash: line.style === "share" ? [5, 3] : undefined,
          points: { show: false },
          value: (_, drawn, series, step) => (step == null ? "" : `${number(line.values[step])} ${line.style === "share" ? "%" : plot.unit}`),
        })),
      ],
    }, [xs, ...all.map((line) => line.drawn)], host);
    chart.over.setAttribute("role", "img");
    chart.over.setAttribute("aria-label", plot.label);
    if (timed) addZoom(host, chart, xs, plot.focus_step);
    return (width) => chart.batch(() => chart.setSize({ width, height: 280 }));
  }

  // Buttons do for the keyboard what dragging does for the mouse.
  function addZoom(host, chart, xs, focusStep) {
    const whole = xs.at(-1) - xs[0];
    const show = (middle, wanted) => {
      const span = Math.min(wanted, whole);
      const min = Math.max(xs[0], Math.min(middle - span / 2, xs.at(-1) - span));
      chart.setScale("x", { min, max: min + span });
    };
    const middle = () => (chart.scales.x.min + chart.scales.x.max) / 2;
    const span = () => chart.scales.x.max - chart.scales.x.min;
    const row = Object.assign(document.createElement("div"), { className: "row" });
    for (const [label, act] of [
      ["All", () => show(middle(), whole)],
      ["Week", () => show(middle(), 7 * DAY_SECONDS)],
      ["Day", () => show(middle(), DAY_SECONDS)],
      ["Earlier", () => show(middle() - span(), span())],
      ["Later", () => show(middle() + span(), span())],
    ]) {
      row.append(Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick: act }));
    }
    host.prepend(row);
    chart.hooks.setScale = [() => (host.dataset.shownHours = Math.round(span() / 3600))];
    if (focusStep >= 0) show(xs[focusStep], 7 * DAY_SECONDS);
  }

  function shade(share) {
    const place = Math.min(share * (RAMP.length - 1), RAMP.length - 1.001);
    const [from, to] = RAMP.slice(Math.floor(place));
    return `rgb(${from.map((part, index) => Math.round(part + (to[index] - part) * (place % 1)))})`;
  }

  function heat(host, plot) {
    const values = plot.lines[0].values;
    const least = Math.min(...values);
    const most = Math.max(...values);
    const canvas = host.appendChild(document.createElement("canvas"));
    canvas.setAttribute("role", "img");
    canvas.setAttribute("aria-label", `${plot.label}, from ${number(least)} to ${number(most)} ${plot.unit}`);
    const draw = (width) => {
      const [left, rowHeight, bottom] = [44, 8, 24 * 8];
      Object.assign(canvas, { width: 2 * width, height: 2 * (bottom + 54) });
      const pen = canvas.getContext("2d");
      pen.scale(2, 2);
      const dayWidth = ((width - left) * 24) / values.length;
      values.forEach((value, hour) => {
        pen.fillStyle = shade(most > least ? (value - least) / (most - least) : 0);
        pen.fillRect(left + Math.floor(hour / 24) * dayWidth, (hour % 24) * rowHeight, dayWidth + 0.6, rowHeight);
      });
      for (let step = 0; step < 120; step++) {
        pen.fillStyle = shade(step / 119);
        pen.fillRect(left + 70 + step, bottom + 34, 1.5, 10);
      }
      Object.assign(pen, { fillStyle: INK, font: "12px system-ui, sans-serif" });
      [0, 6, 12, 18].forEach((hour) => pen.fillText(`${String(hour).padStart(2, "0")}:00`, 2, hour * rowHeight + 10));
      MONTHS.forEach((month, index) => pen.fillText(width < 500 ? month[0] : month, left + (index * (width - left)) / 12, bottom + 16));
      pen.fillText(`${number(most)} ${plot.unit}`, left + 198, bottom + 44);
      pen.textAlign = "right";
      pen.fillText(`${number(least)} ${plot.unit}`, left + 62, bottom + 44);
    };
    draw(host.clientWidth);
    return draw;
  }

  for (const host of document.querySelectorAll("[data-plot]")) {
    const plot = JSON.parse(host.dataset.plot);
    if (plot.lines.length === 0) continue;
    const resize = (plot.kind === "heat" ? heat : lines)(host, plot);
    addEventListener("resize", () => resize(host.clientWidth));
    addEventListener("beforeprint", () => resize(PRINT_WIDTH));
    addEventListener("afterprint", () => resize(host.clientWidth));
  }
})();
