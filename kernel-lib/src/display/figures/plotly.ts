// A figure in space as data for Plotly. The library never loads Plotly itself.
import { MARKS, RULE, styleOf, type Mark } from "../palette";
import { printable, write } from "../text";
import { axisTitles, eyeOf } from "./projection";
import { cornersOf, type Coordinates, type Shape } from "./shapes";
import type { SpaceOptions } from "./space";

/** Plotly cannot follow the page's text colour, and this grey can be read on both themes. */
const TEXT = "#7b8494";
const CLEAR = "rgba(0,0,0,0)";

/** Plotly reads a little HTML, and TeX between dollars. */
function literal(text: string): string {
  return printable(text).replace(/[&<>$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A null breaks a line. */
function columns(corners: readonly (Coordinates | null)[]): object {
  const [x, y, z] = [0, 1, 2].map((k) =>
    corners.map((corner) => corner && Number(corner[k].toPrecision(7))),
  );
  return { x, y, z };
}

const colourOf = (mark?: Mark): string => (mark ? styleOf(mark).middle : TEXT);

function solidTraces(faces: readonly Shape[]): object[] {
  if (faces.length === 0) return [];
  const corners: Coordinates[] = [];
  const [i, j, k]: number[][] = [[], [], []];
  for (const face of faces) {
    const first = corners.length;
    corners.push(...cornersOf(face));
    for (let next = first + 2; next < corners.length; next++) {
      i.push(first);
      j.push(next - 1);
      k.push(next);
    }
  }
  const edges = faces.flatMap((face) => [...cornersOf(face), ...cornersOf(face).slice(0, 1), null]);
  const color = MARKS[faces[0].mark ?? "pruned"].middle;
  return [
    {
      type: "mesh3d",
      ...columns(corners),
      i,
      j,
      k,
      color,
      opacity: 0.22,
      flatshading: true,
      hoverinfo: "skip",
    },
    {
      type: "scatter3d",
      mode: "lines",
      ...columns(edges),
      line: { color: TEXT, width: 2.5 },
      hoverinfo: "skip",
    },
  ];
}

function pathTrace({ path = [], mark, dashed }: Shape): object {
  const line = { color: colourOf(mark), width: mark ? 9 : 3, ...(dashed && { dash: "dash" }) };
  return { type: "scatter3d", mode: "lines", ...columns(path), line, hoverinfo: "skip" };
}

function pointsTrace(points: readonly Shape[]): object {
  return {
    type: "scatter3d",
    mode: "markers+text",
    ...columns(points.flatMap(cornersOf)),
    text: points.map(({ label }) => literal(write(label))),
    textfont: { size: 14, color: points.map(({ mark }) => colourOf(mark)) },
    marker: {
      color: points.map(({ mark }) => colourOf(mark)),
      size: points.map(({ text, mark }) => (text ? 0 : mark ? 13 : 7)),
      opacity: 1,
      line: { width: 0 },
    },
    hoverinfo: "x+y+z",
  };
}

export function plotlyFigure(shapes: readonly Shape[], options: SpaceOptions): object {
  const { surface, caption } = options;
  const points = shapes.filter(({ point, text }) => point ?? text);
  const colorscale = [
    [0, "#c9e0fb"],
    [1, MARKS.entering.light],
  ];
  const [xaxis, yaxis, zaxis] = axisTitles(options).map((title) => ({
    title: { text: literal(title) },
    ...{ gridcolor: "rgba(128,136,150,.3)", zerolinecolor: RULE, showspikes: false, nticks: 6 },
  }));
  const [x, y, z] = eyeOf(options);
  return {
    data: [
      ...(surface ? [{ type: "surface", ...surface, colorscale, showscale: false }] : []),
      ...solidTraces(shapes.filter(({ polygon }) => polygon)),
      ...shapes.filter(({ path }) => path).map(pathTrace),
      ...(points.length > 0 ? [pointsTrace(points)] : []),
    ],
    layout: {
      ...(caption !== undefined && { title: { text: literal(caption), x: 0, font: { size: 14 } } }),
      height: 440,
      margin: { l: 0, r: 0, t: caption === undefined ? 0 : 30, b: 0 },
      paper_bgcolor: CLEAR,
      font: { color: TEXT, family: "Helvetica, Arial, sans-serif" },
      showlegend: false,
      scene: {
        xaxis,
        yaxis,
        zaxis,
        aspectmode: "cube",
        camera: { eye: { x, y, z }, center: { x: 0, y: 0, z: -0.15 } },
      },
    },
    config: { displayModeBar: false, responsive: true, scrollZoom: false },
  };
}
