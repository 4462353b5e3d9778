/** One contender's measurements, over all rounds. */
export interface Result {
  readonly contender: string;
  readonly samples: ReadonlyMap<string, readonly number[]>;
  /** Missing where the system does not tell. */
  readonly peakBytes: number | undefined;
  /** The size of what it wrote. */
  readonly outputBytes?: number | undefined;
  /** Figures that are no times, by the name of their row. */
  readonly counts?: ReadonlyMap<string, number>;
}

export function median(values: readonly number[]): number | undefined {
  const sorted = values.toSorted((first, second) => first - second);
  const lower = sorted[Math.floor((sorted.length - 1) / 2)];
  const upper = sorted[Math.floor(sorted.length / 2)];
  return lower === undefined || upper === undefined ? undefined : (lower + upper) / 2;
}

function formatTime(milliseconds: number): string {
  const round = (value: number): number => Number(value.toPrecision(3));
  if (milliseconds >= 1000) return `${round(milliseconds / 1000)} s`;
  return milliseconds >= 0.1 ? `${round(milliseconds)} ms` : `${round(milliseconds * 1000)} µs`;
}

function formatMemory(bytes: number): string {
  return `${(bytes / 1e6).toFixed(bytes < 20e6 ? 1 : 0)} MB`;
}

/** Each figure, and after each peer's, its ratio to ours. */
function cells(figures: readonly (number | undefined)[], format: (figure: number) => string): string[] {
  const [ours] = figures;
  return figures.map((figure, index) => {
    if (figure === undefined) return "";
    if (index === 0 || !ours) return format(figure);
    return `${format(figure)} (${(figure / ours).toFixed(figure < 1.5 * ours ? 2 : 1)}×)`;
  });
}

/** A Markdown table of medians, with a column for each contender. A ratio above 1 is in our favour. */
export function formatTable(results: readonly Result[]): string {
  const names = new Set(results.flatMap(({ samples }) => [...samples.keys()]));
  const medians = (row: string): (number | undefined)[] =>
    results.map(({ samples }) => median(samples.get(row) ?? []));
  const peaks = results.map(({ peakBytes }) => peakBytes);
  const outputs = results.map(({ outputBytes }) => outputBytes);
  const header = ["Median", ...results.map(({ contender }) => contender)];
  const body = [
    ...[...names].map((row) => [row, ...cells(medians(row), formatTime)]),
    ...[...(results[0]?.counts?.keys() ?? [])].map((row) => [
      row,
      ...cells(
        results.map(({ counts }) => counts?.get(row)),
        String,
      ),
    ]),
    ...(names.size > 0 ? [["peak memory", ...cells(peaks, formatMemory)]] : []),
    ...(outputs.some(Boolean) ? [["output", ...cells(outputs, formatMemory)]] : []),
  ];
  const widths = header.map((_, column) =>
    Math.max(...[header, ...body].map((row) => row[column]?.length ?? 0)),
  );
  return [header, widths.map((width) => "-".repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
