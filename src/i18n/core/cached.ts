/** Makes each value once. Building an `Intl` object costs far more than using one. */
export function cached<Options, Value>(create: (options: Options) => Value): (options: Options) => Value {
  const values = new Map<string, Value>();
  return (options) => {
    const key = JSON.stringify(options);
    const value = values.get(key) ?? create(options);
    values.set(key, value);
    return value;
  };
}
