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

/** The same for a function that lives as long as the program, and so forgets all once it knows `most` answers. */
export function rememberingSome<Input, Output>(
  compute: (input: Input) => Output,
  most = 10_000,
): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => {
    if (known.size >= most) known.clear();
    return known.get(input) ?? remembered(known, input, compute);
  };
}
