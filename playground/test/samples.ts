export const HALF = '@half (value: int) -> int = value / 2;\n\n';

/** It has one finding, whose fix is safe and gives `FIXED`. */
export const FORWARDING = `${HALF}@f (n: int) -> int = n |> (v -> half(value: v));\n`;
export const FIXED = `${HALF}@f (n: int) -> int = n |> half;\n`;

/** Its fix is unsafe, since the parameters of `twice` are unknown. */
export const UNDECLARED = '@g (n: int) -> int = n |> (v -> twice(value: v));\n';
