/** The value of `name` in a table, which `compute` gives the first time. */
export function remembered<Name, Value>(
  known: Map<Name, Value>,
  name: Name,
  compute: (name: Name) => Value,
): Value {
  if (!known.has(name)) known.set(name, compute(name));
  return known.get(name) as Value;
}

/** The same function, which computes each answer only once. */
export function remembering<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => known.get(input) ?? remembered(known, input, compute);
}
