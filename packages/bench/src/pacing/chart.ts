import { parse, View } from "vega"
import { compile, type TopLevelSpec } from "vega-lite"
import type { Result } from "./pacing.js"

const bars = (field: string, title: string, format: string, labelled: boolean) =>
  ({
    width: 260,
    height: { step: 9 },
    encoding: {
      y: {
        field: "scenario",
        sort: null,
        title: null,
        scale: { paddingInner: 0.2 },
        axis: {
          labels: labelled,
          ticks: false,
          labelFontSize: 12,
          labelLimit: 260,
          labelPadding: 6
        }
      },
      yOffset: { field: "client", sort: null },
      x: { field, type: "quantitative", title, axis: { tickCount: 5 } }
    },
    layer: [
      {
        mark: "bar",
        encoding: {
          color: {
            field: "client",
            sort: null,
            title: null,
            legend: { orient: "top" },
            scale: { range: ["#d1342f", "#4c78a8", "#9ecae9", "#8c8c8c", "#59a14f", "#b3d9a4"] }
          }
        }
      },
      {
        mark: { type: "text", align: "left", dx: 3, fontSize: 8 },
        encoding: { text: { field, type: "quantitative", format } }
      }
    ]
  }) as const

/** Efficiency and rejections side by side, as an SVG. */
export const drawChart = (results: ReadonlyArray<Result>): Promise<string> => {
  const spec = {
    background: "white",
    data: { values: results.filter((result) => result.complete) },
    hconcat: [
      bars("efficiency", "Efficiency (1 leaves no quota idle)", ".2f", true),
      bars("rejections", "Rejected requests", "d", false)
    ]
  } as unknown as TopLevelSpec
  return new View(parse(compile(spec).spec), { renderer: "none" }).toSVG()
}
